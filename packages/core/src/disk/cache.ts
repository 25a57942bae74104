import { createHash, randomBytes } from 'node:crypto'
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { crc32 } from 'node:zlib'
import type { Cache } from '../model/index.ts'
import { isInside } from './find-files.ts'
import { realpath } from './ownership.ts'
import { reusedBuffer } from './reuse.ts'
import { userCache } from './user-cache.ts'

// A record is its key, the length of its value, the checksum of all three, and the value.
// That is in V8's format, which copies a text where JSON would escape and encode it.
const [KEY, HEAD] = [16, 24]
const KEEP_MS = 30 * 24 * 3600_000
/** For the caches of all other sites together. */
const KEEP_BYTES = 500e6

/**
 * Opens the cache of the site in `dir`: one file in the user's cache folder, as it holds pages that are not published.
 * `version` is a part of every key. Any fault in it costs only time, so none is reported.
 * It gives nothing where the cache cannot be written.
 */
export function openCache(dir: string, outDir: string, version: unknown): Cache | undefined {
  const folder = attempt(() => cacheFolder([dir, outDir]))
  if (!folder) return undefined
  const file = join(folder, createHash('sha256').update(resolve(dir)).digest('hex').slice(0, 24))
  const draft = `${file}.${randomBytes(6).toString('hex')}`
  const next = attempt(() => openSync(draft, 'wx', 0o600))
  if (next === undefined) return undefined
  const last = attempt(() => openSync(file, 'r'))
  const places = (last !== undefined && attempt(() => placesIn(last))) || new Map<string, number>()
  const room = reusedBuffer()
  const start = createHash('sha256').update(JSON.stringify(version)).digest()
  let isWhole = true

  function recordOf(key: string): Buffer | undefined {
    const place = places.get(key)
    if (last === undefined || place === undefined) return undefined
    const head = room(HEAD)
    readSync(last, head, 0, HEAD, place)
    const size = HEAD + head.readUInt32LE(KEY)
    const record = room(size).subarray(0, size)
    return readSync(last, record, 0, size, place) === size ? record : undefined
  }

  function append(record: Buffer | undefined): void {
    if (record && isWhole) isWhole = attempt(() => writeFileSync(next as number, record) ?? true) ?? false
  }

  return {
    isEmpty: !places.size,
    keyOf(data, { text, decode }) {
      const encoding = decode ? 'latin1' : 'utf16le'
      const hash = createHash('sha256')
        .update(start)
        .update(JSON.stringify([data, encoding]))
      return hash.update(text, encoding).digest().toString('latin1', 0, KEY)
    },
    get(key) {
      const record = attempt(() => recordOf(key))
      if (!record || record.readUInt32LE(KEY + 4) !== checksumOf(record)) return undefined
      return attempt(() => deserialize(record.subarray(HEAD)))
    },
    keep: (key) => append(attempt(() => recordOf(key))),
    set(key, value) {
      const bytes = serialize(value)
      const record = room(HEAD + bytes.length).subarray(0, HEAD + bytes.length)
      bytes.copy(record, HEAD)
      record.write(key, 0, KEY, 'latin1')
      record.writeUInt32LE(record.length - HEAD, KEY)
      record.writeUInt32LE(checksumOf(record), KEY + 4)
      append(record)
    },
    close() {
      for (const each of [last, next]) if (each !== undefined) attempt(() => closeSync(each))
      // Replacing a file would make the system write the new one to the disk at once.
      attempt(() => rmSync(isWhole ? file : draft, { force: true }))
      if (isWhole) attempt(() => renameSync(draft, file))
      attempt(() => prune(file))
    },
  }
}

const checksumOf = (record: Buffer): number => crc32(record.subarray(HEAD), crc32(record.subarray(0, KEY + 4)))

/** Key → where its record starts. It ends at the first record that runs past the file's end. */
function placesIn(descriptor: number): Map<string, number> {
  const places = new Map<string, number>()
  const head = Buffer.alloc(HEAD)
  const { size } = fstatSync(descriptor)
  for (let place = 0; readSync(descriptor, head, 0, HEAD, place) === HEAD; ) {
    const end = place + HEAD + head.readUInt32LE(KEY)
    if (end > size) break
    places.set(head.toString('latin1', 0, KEY), place)
    place = end
  }
  return places
}

/** Makes the folder, unless it would be published with the site. */
function cacheFolder(published: string[]): string | undefined {
  const folder = userCache('builds')
  if (published.some((each) => isInside(withLinksFollowed(resolve(each)), withLinksFollowed(folder)))) return undefined
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  return folder
}

const withLinksFollowed = (path: string): string =>
  realpath(path) ?? (dirname(path) === path ? path : join(withLinksFollowed(dirname(path)), basename(path)))

/** Removes the caches that were used longest ago, and what builds that were cut short left. */
function prune(own: string): void {
  const others = readdirSync(dirname(own))
    .map((name) => join(dirname(own), name))
    .filter((file) => file !== own)
    .map((file) => ({ file, stats: statSync(file) }))
  let bytes = 0
  for (const { file, stats } of others.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    bytes += stats.size
    if (bytes > KEEP_BYTES || Date.now() - stats.mtimeMs > KEEP_MS) rmSync(file, { force: true })
  }
}

function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step()
  } catch {
    return undefined
  }
}
