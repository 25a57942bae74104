import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { heapShares } from '@pagetwin/markdown'
import type { ConvertNeeds } from './convert/page.ts'
import { sentSite } from './convert/shortcut/sent.ts'
import { type OpenShortcut, openShortcut } from './convert/shortcut/shortcut.ts'
import { openCache } from './disk/cache.ts'
import { rememberIn } from './disk/remember.ts'
import type { Catalog, Hooks, Options, Remember } from './model/index.ts'

/** A bundle without it converts on the main thread. */
const WORKER = new URL('worker.js', import.meta.url)
/** More would wait for the main thread, and each holds a list of all pages. */
const MAX_THREADS = 8

/** What makes the build of a big site faster, and changes nothing in its result. */
export interface BigSite {
  shortcut: OpenShortcut
  remember?: Remember
  close(): void
}

export function openBigSite(catalog: Catalog, needs: ConvertNeeds, options: Options, { cacheFor }: Hooks): BigSite {
  const site = sentSite(catalog, needs.site, options)
  const cache =
    cacheFor === undefined ? undefined : openCache(cacheFor, needs.site.outDir ?? '', [codeVersion(), site.drafting])
  const count = existsSync(WORKER) ? Math.min(availableParallelism(), MAX_THREADS) : 1
  const shortcut = openShortcut({ ...needs, sent: site, cache, threads: { file: WORKER, count } })
  return {
    shortcut,
    remember: cache && rememberIn(cache),
    close() {
      cache?.close()
      shortcut.close()
    },
  }
}

/** What tells this pagetwin from any other. The bundler's names for its files stay the same when their code changes. */
function codeVersion(): unknown[] {
  const folder = dirname(fileURLToPath(import.meta.url))
  const hash = createHash('sha256')
  for (const name of readdirSync(folder).sort()) if (name.endsWith('.js')) hash.update(readFileSync(join(folder, name)))
  return [hash.digest('hex'), process.version, heapShares()]
}
