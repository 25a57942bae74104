import { readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { PagetwinError, writeFault } from '@pagetwin/core'

/** What a crawl leaves in its output folder for the next: one line of JSON about the crawl, then one for each copy. */
export const RECORD = '.pagetwin-crawl.jsonl'

const FORMAT = 1

/** A server's answer, as it is kept. */
export interface Copy {
  url: string
  /** The `Accept` header that asked for it. */
  accept: string
  headers: Record<string, string>
  /** Gzipped, in base64. */
  body: string
}

export interface CrawlRecord {
  /** The addresses on the crawled site that the indexes link to. */
  links: string[]
  copies: Copy[]
}

/** A record that is missing or damaged yields what can be read of it, which only costs downloads. */
export async function readRecord(dir: string): Promise<CrawlRecord> {
  const file = join(dir, RECORD)
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return Buffer.alloc(0)
    throw error
  })
  const [first, ...rest] = parseLines(bytes)
  const { format, links } = Object(first)
  if (format > FORMAT) {
    const advice = 'Update pagetwin, or remove that file.'
    throw new PagetwinError('write', `${file} was written by a later version of pagetwin. ${advice}`)
  }
  return { links: Array.isArray(links) ? links : [], copies: format === FORMAT ? rest.filter(isCopy) : [] }
}

export async function writeRecord(dir: string, { links, copies }: CrawlRecord): Promise<void> {
  const file = join(dir, RECORD)
  const draft = `${file}.tmp`
  const lines = [{ format: FORMAT, links }, ...copies].map((line) => `${JSON.stringify(line)}\n`)
  try {
    await writeFile(draft, lines)
    await rename(draft, file)
  } catch (error) {
    await rm(draft, { force: true })
    throw writeFault(file, error)
  }
}

/** The addresses that a crawl into this folder found alive and linked to. They name no file in the folder. */
export async function crawledLinks(dir: string): Promise<Set<string>> {
  return new Set((await readRecord(dir)).links)
}

/** The whole file may be longer than a string can be. */
function* parseLines(bytes: Buffer): Generator<unknown> {
  for (let start = 0, end = bytes.indexOf('\n'); end >= 0; start = end + 1, end = bytes.indexOf('\n', start)) {
    try {
      yield JSON.parse(bytes.toString('utf8', start, end))
    } catch {
      yield undefined
    }
  }
}

function isCopy(line: unknown): line is Copy {
  const { url, accept, headers, body } = Object(line)
  return [url, accept, body].every((value) => typeof value === 'string') && typeof headers === 'object'
}
