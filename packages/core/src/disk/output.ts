import { closeSync, fchmodSync, mkdirSync, openSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { OutFile } from '../files.ts'
import { writeFault } from './faults.ts'
import { JOURNAL, MANIFEST, manifestText } from './manifest.ts'
import { endHash, type Ownership, startHash } from './ownership.ts'
import { reusedBuffer } from './reuse.ts'

type Content = ReturnType<OutFile['content']>
type Pieces = Content | Uint8Array[]

/** Writes files so that none is ever half-written under its name, and each is on record before it has one. */
export interface Output {
  /** Writes one of our files, and gives its size. The caller has made sure that the place is not the site's. */
  write(path: string, content: Content): number
  has(path: string): boolean
  /** Replaces a file of the site's, which stays the site's. */
  replace(file: string, content: Uint8Array[], mode: number): void
  /** Removes what earlier runs wrote and this one did not, and writes the manifest. */
  finish(): void
  close(): void
}

/** V8 frees a longer string only by going through the whole heap. */
const BATCH = 32 * 1024

export function openOutput(root: string, ownership: Ownership): Output {
  const draft = join(root, '.pagetwin.tmp')
  const written = new Map<string, string>()
  let journal: number | undefined

  function put(file: string, content: Pieces, record?: (hash: string) => void, mode?: number): number {
    try {
      journal ??= start()
      const { bytes, hash } = writeDraft(draft, content, record !== undefined, mode)
      record?.(hash)
      move(draft, file)
      return bytes
    } catch (error) {
      if (journal !== undefined) rmSync(draft, { force: true })
      throw writeFault(file, error)
    }
  }

  function start(): number {
    mkdirSync(root, { recursive: true })
    rmSync(draft, { force: true })
    const descriptor = openSync(join(root, JOURNAL), 'a')
    // The last run may have been cut off in the middle of a line.
    writeFileSync(descriptor, '\n')
    return descriptor
  }

  function close(): void {
    if (journal !== undefined) closeSync(journal)
    journal = undefined
  }

  return {
    close,
    has: (path) => written.has(path),
    replace: (file, content, mode) => void put(file, content, undefined, mode),
    write(path, content) {
      // A file that is right already keeps its time of change, and so its place in caches.
      const present = ownership.hashOf(path)
      if (present && typeof content === 'string' && endHash(startHash().update(content)) === present) {
        written.set(path, present)
        return Buffer.byteLength(content)
      }
      return put(join(root, path), content, (hash) => {
        writeFileSync(journal as number, `${JSON.stringify([path, hash])}\n`)
        written.set(path, hash)
      })
    },
    finish() {
      for (const path of ownership.paths()) {
        if (!written.has(path) && ownership.occupant(path) === 'ours') remove(root, path)
      }
      put(join(root, MANIFEST), manifestText(written))
      close()
      rmSync(join(root, JOURNAL), { force: true })
    },
  }
}

/** Nearly every folder is there already. */
function move(draft: string, file: string): void {
  try {
    renameSync(draft, file)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    mkdirSync(dirname(file), { recursive: true })
    renameSync(draft, file)
  }
}

const room = reusedBuffer()

/** A text's bytes, which are good until the next call. */
function encode(text: string): Buffer {
  if (text.length > BATCH * 8) return Buffer.from(text)
  const bytes = room(text.length * 3)
  return bytes.subarray(0, bytes.write(text))
}

function writeDraft(draft: string, content: Pieces, needsHash: boolean, mode?: number) {
  const hash = needsHash ? startHash() : undefined
  const descriptor = openSync(draft, 'wx')
  // The umask would take from the mode that the site's own file had.
  if (mode !== undefined) fchmodSync(descriptor, mode)
  let bytes = 0
  const flush = (piece: string | Uint8Array) => {
    const encoded = typeof piece === 'string' ? encode(piece) : piece
    hash?.update(encoded)
    writeFileSync(descriptor, encoded)
    bytes += encoded.length
  }
  try {
    if (typeof content === 'string' || content instanceof Uint8Array) flush(content)
    else for (const batch of batches(content)) flush(batch)
  } finally {
    closeSync(descriptor)
  }
  return { bytes, hash: hash ? endHash(hash) : '' }
}

function* batches(pieces: Iterable<string> | Uint8Array[]): Generator<string | Uint8Array> {
  let batch = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') batch += piece
    else yield piece
    if (batch.length < BATCH) continue
    yield batch
    batch = ''
  }
  if (batch) yield batch
}

/** Removes a file, and the folders that it alone was in. */
function remove(root: string, path: string): void {
  try {
    rmSync(join(root, path))
  } catch (error) {
    throw writeFault(join(root, path), error)
  }
  try {
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) rmdirSync(join(root, folder))
  } catch {
    // The first folder that is not empty ends the climb.
  }
}
