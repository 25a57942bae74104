import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { SiteConfig, VitePress } from './types.ts'

/**
 * The `dist` folder of the very copy of VitePress that is running, whose one Markdown renderer has to be reached. A
 * workspace can hold several copies, and the alias that VitePress gives Vite names the right one.
 */
export function findVitePress(config: SiteConfig, aliases: unknown): string {
  const list: { find: unknown; replacement: string }[] = Array.isArray(aliases) ? aliases : []
  const client = list.find(({ find }) => String(find) === '/^vitepress$/')?.replacement
  return join(client ?? createRequire(join(config.srcDir, 'index.md')).resolve('vitepress'), '../..')
}

export function loadVitePress(config: SiteConfig, aliases: unknown): Promise<VitePress> {
  return import(pathToFileURL(join(findVitePress(config, aliases), 'node/index.js')).href)
}
