import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { SiteConfig, VitePress } from './types.ts'

/**
 * The very copy of VitePress that is running, whose one Markdown renderer has to be reached. A workspace can hold
 * several copies, and the alias that VitePress gives Vite names the right one.
 */
export function loadVitePress(config: SiteConfig, aliases: unknown): Promise<VitePress> {
  const list: { find: unknown; replacement: string }[] = Array.isArray(aliases) ? aliases : []
  const client = list.find(({ find }) => String(find) === '/^vitepress$/')?.replacement
  const entry = client
    ? join(client, '../../node/index.js')
    : createRequire(join(config.srcDir, 'index.md')).resolve('vitepress')
  return import(pathToFileURL(entry).href)
}
