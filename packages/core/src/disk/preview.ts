import type { Hooks } from '../hooks.ts'
import type { Options } from '../options/types.ts'
import { openPreview, type Preview } from '../preview.ts'
import type { Site } from '../site.ts'
import { readingStorage } from './storage.ts'

/** `openPreview` for a dev server: pages may name files, and robots.txt is read from `publicDir`. It writes nothing. */
export function openDiskPreview(site: Omit<Site, 'outDir'>, options?: Options, hooks?: Hooks): Promise<Preview> {
  return openPreview(site, options, hooks, readingStorage({ publicDir: site.publicDir }))
}
