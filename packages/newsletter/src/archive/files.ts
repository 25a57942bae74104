import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { writeFault } from '@pagetwin/core'

/** An archive's folder, which one run at a time may change. No file is ever half-written under its own name. */
export interface Folder {
  root: string
  read(path: string): string | undefined
  /** Keeps text on disk under no name yet, and gives a handle for `publish`. */
  draft(text: string): string
  publish(draft: string, path: string): void
  /** Writes a file, unless it already has this text. */
  write(path: string, text: string): void
  close(): void
}

const LOCK = '.newsletter.lock'
const DRAFTS = '.newsletter.tmp'
const WAIT_MS = 30_000

export async function openFolder(root: string): Promise<Folder> {
  const [lock, drafts] = [join(root, LOCK), join(root, DRAFTS)]
  attempt(root, () => mkdirSync(root, { recursive: true }))
  await acquire(lock)
  let count = 0
  const folder: Folder = {
    root,
    read: (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : undefined),
    draft(text) {
      const file = join(drafts, String(++count))
      attempt(file, () => writeDurably(file, text))
      return file
    },
    publish: (draft, path) =>
      attempt(join(root, path), () => {
        mkdirSync(dirname(join(root, path)), { recursive: true })
        renameSync(draft, join(root, path))
      }),
    write(path, text) {
      if (folder.read(path) !== text) folder.publish(folder.draft(text), path)
    },
    close() {
      rmSync(drafts, { recursive: true, force: true })
      rmSync(lock, { force: true })
    },
  }
  return folder
}

/** An issue is never written again, so a power cut must not leave an empty file under its name. */
function writeDurably(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true })
  const descriptor = openSync(file, 'w')
  try {
    writeFileSync(descriptor, text)
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

function attempt(file: string, work: () => unknown): void {
  try {
    work()
  } catch (error) {
    throw writeFault(file, error)
  }
}

/** Two runs at once could give two issues one address, so the second waits. */
async function acquire(lock: string): Promise<void> {
  for (const end = Date.now() + WAIT_MS; Date.now() < end; ) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: 'wx' })
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw writeFault(lock, error)
    }
    if (isAbandoned(lock)) rmSync(lock, { force: true })
    else await setTimeout(100)
  }
  throw new Error(`Another run is adding to this archive. If none is, delete ${lock}.`)
}

function isAbandoned(lock: string): boolean {
  try {
    const pid = Number(readFileSync(lock, 'utf8'))
    // A lock is empty for an instant after it is made.
    if (!(pid > 0)) return Date.now() - statSync(lock).mtimeMs > 2000
    // Signal 0 only asks whether the process exists. In a container, each run may get the same id.
    return process.kill(pid, 0) && pid === process.pid
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}
