import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inTurns, median, printTable, rounded, spread } from './figures.ts'
import { htmlPage } from './pages.ts'
import { type Settings, sh, toolsFolder } from './scratch.ts'
import { HOSTS, siteFolder } from './sites.ts'

const CONVERTERS = ['pagetwin', 'turndown', 'rehype-remark', 'mdream']

export function benchConverters(settings: Settings): void {
  const tools = toolsFolder(settings)
  const inputs = { generated: Array.from({ length: 600 }, (_, page) => htmlPage(page)), built: builtPages(settings) }
  for (const [name, pages] of Object.entries(inputs).filter(([, pages]) => pages.length)) {
    // Every converter gets the <main> element alone, so that none gains by skipping the rest of a page.
    const input = pages.flatMap((html) => /<main[\s>][\s\S]*<\/main>/.exec(html)?.[0] ?? [])
    writeFileSync(join(tools, 'input.json'), JSON.stringify(input))
    const results = inTurns(CONVERTERS, settings.runs, (converter) => Number(sh(`node convert.js ${converter}`, tools)))
    const ours = median(results[0] ?? [])
    printTable(
      `HTML to Markdown: ${input.length} ${name} pages, ${rounded(Buffer.byteLength(input.join('')) / 1e6)} MB, in a new process`,
      ['converter', 'MB/s', "pagetwin's speed, as a multiple"],
      results.map((speeds, at) => [CONVERTERS[at] ?? '', spread(speeds), rounded(ours / median(speeds))]),
    )
  }
}

/** The pages that the `hosts` part has built, if it has run. */
function builtPages(settings: Settings): string[] {
  const folders = HOSTS.map(({ name }) => join(siteFolder(name, settings), 'out-pagetwin')).filter((dir) =>
    existsSync(dir),
  )
  return folders.flatMap((dir) =>
    readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.html'))
      .map((file) => readFileSync(join(dir, file), 'utf8')),
  )
}
