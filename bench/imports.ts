import { inTurns, printTable, spread } from './figures.ts'
import { type Settings, sh, toolsFolder } from './scratch.ts'

const ENTRIES = ['', '/vite', '/astro', '/vuepress', '/docusaurus', '/server', '/web'].map((path) => `pagetwin${path}`)

/** How long a module takes to import in a new process, in milliseconds, once `host` is loaded. */
export function importTime(dir: string, name: string, host = 'node:fs'): number {
  // Docusaurus loads plugins through a loader of its own.
  const load = `(host.loadFreshModule ?? host.default?.loadFreshModule)?.(require.resolve('${name}')) ?? import('${name}')`
  // Our Docusaurus entry imports the rest when it is called, before it reads its context.
  const start = name === 'pagetwin/docusaurus' ? 'await (plugin.default ?? plugin)({}).catch(() => {});' : ''
  // Its loader has read the site's config by then, and so has started.
  const warm = `await (host.loadFreshModule ?? host.default?.loadFreshModule)?.(require.resolve('./' + fs.readdirSync('.').find((name) => name.endsWith('.cjs'))));`
  const script = `import('${host}').then(async (host) => { ${warm} const start = performance.now(); const plugin = await (${load}); ${start} console.log('IMPORT_MS', performance.now() - start) })`
  return Number(/IMPORT_MS (\S+)/.exec(sh(`node -e "${script}"`, dir))?.[1])
}

export function benchImports(settings: Settings): void {
  const tools = toolsFolder(settings)
  const results = inTurns(ENTRIES, settings.runs, (entry) => importTime(tools, entry))
  printTable(
    'Import',
    ['entry point', 'ms'],
    ENTRIES.map((entry, at) => [entry, spread(results[at] ?? [])]),
  )
}
