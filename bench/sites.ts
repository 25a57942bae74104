import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { markdownPage, pathOf } from './pages.ts'
import { install, SCRATCH, type Settings, sh } from './scratch.ts'

export interface Host {
  name: string
  /** Where generated pages go. */
  docs: string
  /** A module of the host's that is loaded before any plugin is. */
  loaded: string
  /** The value of `PLUGIN` → the plugin's module. pagetwin comes first. */
  plugins: Record<string, string>
}

export const HOSTS: Host[] = [
  {
    name: 'vitepress',
    docs: 'docs',
    loaded: 'vitepress',
    plugins: { pagetwin: 'pagetwin/vite', peer: 'vitepress-plugin-llms' },
  },
  {
    name: 'vuepress',
    docs: 'docs',
    loaded: 'vuepress',
    plugins: { pagetwin: 'pagetwin/vuepress', peer: '@vuepress/plugin-llms' },
  },
  {
    name: 'starlight',
    docs: 'src/content/docs',
    loaded: 'astro',
    plugins: { pagetwin: 'pagetwin/astro', peer: 'starlight-llms-txt' },
  },
  {
    name: 'docusaurus',
    docs: 'docs',
    loaded: '@docusaurus/utils',
    plugins: {
      pagetwin: 'pagetwin/docusaurus',
      peer: '@signalwire/docusaurus-plugin-llms-txt',
      'peer-source': 'docusaurus-plugin-llms',
    },
  },
]

const PAGES = 60

export const siteFolder = (name: string, { sites }: Settings): string =>
  join(SCRATCH, sites ? 'given' : 'generated', name)

/** A copy of the site, installed, with the `.cjs` files that lie beside it. */
export function prepareSite({ name, docs }: Host, settings: Settings): string {
  const dir = siteFolder(name, settings)
  const from = settings.sites ?? join(import.meta.dirname, 'sites')
  mkdirSync(dir, { recursive: true })
  for (const entry of readdirSync(dir)) {
    if (!/^(node_modules|package-lock\.json)$/.test(entry)) rmSync(join(dir, entry), { recursive: true })
  }
  cpSync(join(from, name), dir, { recursive: true })
  for (const file of readdirSync(from).filter((file) => file.endsWith('.cjs')))
    cpSync(join(from, file), join(dir, file))
  if (settings.sites) sh('find . -name node_modules -prune -o -exec chmod u+w {} +', dir)
  else {
    for (let page = 0; page < PAGES; page++) {
      const file = join(dir, docs, `${page ? pathOf(page) : 'index'}.md`)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, markdownPage(page))
    }
  }
  install(dir, settings.tarball)
  return dir
}
