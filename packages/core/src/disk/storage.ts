import { existsSync, readFileSync, statSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { assertSize, decodeText, PageError } from '@pagetwin/markdown'
import type { Site } from '../site.ts'
import { memoryStorage, type Storage } from '../storage.ts'
import { systemCause } from './faults.ts'
import { realpath } from './ownership.ts'

/** Room for the HTML of a few hundred pages, so that most sites' files are read once. */
const CACHE_BYTES = 48 * 1024 * 1024

/** Reads a site's files, and keeps texts in memory. `generate` adds a spool and knows which places are free. */
export function readingStorage(site: Partial<Pick<Site, 'outDir' | 'publicDir'>>): Storage {
  const folders = [site.outDir, site.publicDir].filter((folder) => folder !== undefined)
  const find = (path: string) => folders.map((folder) => join(folder, path)).find(existsSync)
  const read = cachedReader()
  return {
    ...memoryStorage,
    read,
    absolute: (file) => resolve(file.replaceAll('\\', '/')).replaceAll(sep, '/'),
    has: (path) => find(path) !== undefined,
    isFileIn,
    robots() {
      const file = find('robots.txt')
      return file && statSync(file).isFile() ? decodeText(readFileSync(file)).text : undefined
    },
  }
}

export function isFileIn(folder: string, file: string): boolean {
  const [realFolder, realFile] = [realpath(folder), realpath(file)]
  return Boolean(realFolder && realFile?.startsWith(join(realFolder, sep)) && statSync(realFile).isFile())
}

function cachedReader(): Storage['read'] {
  const cache = new Map<string, { bytes: Buffer; mtimeMs: number }>()
  let held = 0
  return (file, willReread) => {
    try {
      // Another plugin may have changed the file in between.
      const stats = statSync(file)
      const cached = cache.get(file)
      if (cached?.mtimeMs === stats.mtimeMs && cached.bytes.length === stats.size) return cached.bytes
      if (!stats.isFile()) throw new Error('it is not a file')
      assertSize(stats.size)
      const bytes = readFileSync(file)
      if (willReread && held + bytes.length <= CACHE_BYTES) {
        held += bytes.length + 1024
        cache.set(file, { bytes, mtimeMs: stats.mtimeMs })
      }
      return bytes
    } catch (error) {
      throw error instanceof PageError ? error : new PageError(`${file} cannot be read: ${systemCause(error)}`)
    }
  }
}
