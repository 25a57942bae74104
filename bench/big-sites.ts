import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import { inTurns, median, printTable, rounded, spread } from './figures.ts'
import { htmlPage, markdownPage, pathOf } from './pages.ts'
import { SCRATCH, type Settings, sh, toolsFolder } from './scratch.ts'

const [SITE, OUT, CACHE] = ['site', 'out', 'cache'].map((name) => join(SCRATCH, 'big', name)) as [
  string,
  string,
  string,
]
const BUILD = `node node_modules/pagetwin/dist/cli.js build "${SITE}" --out "${OUT}" --url https://docs.example.test`
const WAYS = ['one core', 'all cores', 'second build', 'mdream'] as const

/** Whole commands by the clock, on a site of HTML and on one of Markdown. It needs Linux's `taskset`. */
export function benchBigSites(settings: Settings, manual?: string): void {
  const tools = toolsFolder(settings)
  const sites = [
    { ending: '.html', write: () => (manual ? copyPages(manual) : writePages(10_000, '.html', htmlPage)) },
    { ending: '.md', write: () => writePages(600, '.md', markdownPage) },
  ]
  for (const { ending, write } of sites) {
    remove(SITE)
    write()
    const pages = filesIn(SITE, ending).map((file) => join(SITE, file))
    const ways = WAYS.filter((way) => way !== 'mdream' || ending === '.html')
    const results = inTurns(ways, settings.runs, (way) => {
      if (way === 'second build') addSentence(pages[pages.length >> 1] as string)
      else remove(OUT, CACHE)
      const command = { 'one core': `taskset -c 0 ${BUILD}`, mdream: `node bare.js "${SITE}"` }[way as string] ?? BUILD
      const start = performance.now()
      sh(command, tools, { XDG_CACHE_HOME: CACHE })
      return (performance.now() - start) / 1000
    })
    const megabytes = pages.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6
    printTable(
      `pagetwin build, on ${pages.length} ${ending} files of ${rounded(megabytes)} MB, with ${availableParallelism()} cores`,
      ['run', 'seconds', 'times a first build on all cores', 'its inverse'],
      results.map((times, at) => {
        const ratio = median(times) / median(results[1] ?? [])
        return [ways[at] ?? '', spread(times), ratio.toFixed(2), (1 / ratio).toFixed(2)]
      }),
    )
  }
  remove(dirname(SITE))
}

function remove(...folders: string[]): void {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
}

const filesIn = (dir: string, ending: string): string[] =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .sort()

function copyPages(manual: string): void {
  for (const file of filesIn(manual, '.html')) cpSync(join(manual, file), join(SITE, file), { dereference: true })
}

function writePages(count: number, ending: string, textOf: (page: number) => string): void {
  for (let page = 0; page < count; page++) {
    const file = join(SITE, pathOf(page) + ending)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, textOf(page))
  }
}

function addSentence(file: string): void {
  const text = readFileSync(file, 'utf8')
  const sentence = 'This sentence is new.'
  const changed = file.endsWith('.md') ? `${text}\n${sentence}\n` : text.replace('</h1>', `$&<p>${sentence}</p>`)
  writeFileSync(file, changed === text ? `${text}<p>${sentence}</p>` : changed)
}
