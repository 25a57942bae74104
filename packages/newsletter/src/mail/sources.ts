import { createReadStream } from 'node:fs'
import { open, readdir, readFile, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { splitMbox } from './mbox.ts'

/** One mail that has been found. */
export interface Source {
  /** Its file, and its place there if that is an mbox. */
  label: string
  /** It rejects if the mail cannot be read. */
  read(): Promise<Uint8Array>
}

const MAX_BYTES = 100 * 1024 * 1024
const MAIL_FILE = /\.(eml|mbox|mbx)$|^mbox$/i
const MAILDIR = /^(cur|new)$/

/** Every mail in a file or under a folder, one at a time. Links inside a folder are not followed. */
export async function* mailIn(path: string): AsyncGenerator<Source> {
  try {
    const found = await stat(path)
    if (found.isDirectory()) yield* mailInFolder(path)
    else if (found.isFile() && (await isMbox(path))) yield* mailInMbox(path)
    else yield { label: path, read: () => (found.size > MAX_BYTES ? tooLarge() : readFile(path)) }
  } catch (error) {
    yield { label: path, read: () => Promise.reject(error) }
  }
}

async function* mailInFolder(folder: string): AsyncGenerator<Source> {
  const entries = await readdir(folder, { withFileTypes: true })
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const isMail = entry.isFile() && (MAIL_FILE.test(entry.name) || MAILDIR.test(basename(folder)))
    if (!entry.name.startsWith('.') && (isMail || entry.isDirectory())) yield* mailIn(join(folder, entry.name))
  }
}

async function* mailInMbox(path: string): AsyncGenerator<Source> {
  for await (const { line, bytes } of splitMbox(createReadStream(path, 'latin1'), MAX_BYTES)) {
    yield { label: `${path}:${line}`, read: () => (bytes ? Promise.resolve(bytes) : tooLarge()) }
  }
}

async function isMbox(path: string): Promise<boolean> {
  const file = await open(path)
  try {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(64) })
    return /^\s*From (?!:)/.test(buffer.toString('utf8', 0, bytesRead))
  } finally {
    await file.close()
  }
}

const tooLarge = (): Promise<never> => Promise.reject(new Error('it is larger than 100 MB'))
