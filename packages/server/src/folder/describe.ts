import { lookup } from 'mrmime'
import { createCache } from '../cache.ts'
import { type Resource, TYPES } from '../respond.ts'
import { countPages } from './count-pages.ts'
import type { Disk, DiskFile } from './disk.ts'

type Facts = Pick<Resource, 'type' | 'canonical' | 'pages'>

const MORE_TYPES: Record<string, string> = { ico: 'image/x-icon' }
const HEAD_BYTES = 4096

/** Gives the function that turns a file into a resource. What it has to read of a file, it reads once. */
export function describer(disk: Disk): (file: DiskFile) => Promise<Resource> {
  const cache = createCache<Facts>({ bytes: 4 * 1024 * 1024, seconds: Number.POSITIVE_INFINITY })
  return async (file) => ({
    ...(await cache(`${file.version} ${file.route}`, () => factsOf(disk, file))),
    bytes: file.bytes,
    etag: `"${file.version}${file.route.endsWith('.md') ? '-md' : ''}"`,
    body: () => disk.body(file),
  })
}

async function factsOf(disk: Disk, file: DiskFile): Promise<Facts> {
  const extension = /\.(\w+)$/.exec(file.route)?.[1]?.toLowerCase() ?? ''
  const known = [MORE_TYPES[extension], lookup(extension)].find((type) => typeof type === 'string')
  const type = known ?? 'application/octet-stream'
  if (type === 'text/markdown') return { type: TYPES.markdown, canonical: canonicalOf(disk.peek(file, HEAD_BYTES)) }
  if (file.route.endsWith('/llms-full.txt')) return { type: TYPES.plain, pages: await countPages(disk.lines(file)) }
  // A charset in the header would overrule the one that a file declares.
  const isUtf8 = type.startsWith('text/') && !DECLARES_OTHER.test(disk.peek(file, 1024))
  return { type: isUtf8 ? `${type}; charset=utf-8` : type }
}

const DECLARES_OTHER = /(?:<meta\s[^>]*charset|^<\?xml[^>]*encoding)\s*=\s*["']?(?!utf-?8)\w/i

function canonicalOf(twin: string): string | undefined {
  const frontmatter = twin.startsWith('---\n') ? twin.split('\n---\n')[0] : undefined
  return frontmatter?.match(/^canonical_url: "?([^\s"]+)/m)?.[1]
}
