import { closeSync, mkdirSync, openSync, readSync, rmSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { getHeapStatistics } from 'node:v8'
import type { WritableDisk } from '../model/index.ts'
import { writeFault } from './faults.ts'
import { reusedBuffer, reusedEncoder } from './reuse.ts'

/** Most sites never fill this many characters. A small heap gets less: V8 collects without pause once it is half full. */
const IN_MEMORY = Math.min(24e6, getHeapStatistics().heap_size_limit / 128)

/** Holds texts for a later step. It overflows into the output folder, as the temporary one may be memory. */
export function openSpool(outDir: string): Pick<WritableDisk, 'keep' | 'take' | 'close'> {
  const file = join(outDir, '.pagetwin.spool')
  const texts: string[] = []
  const ends = [0]
  let held = 0
  let descriptor: number | undefined

  // A buffer for each text would have the collector go through the whole heap every few thousand pages.
  const scratch = reusedBuffer()
  const encode = reusedEncoder()
  const room = (size: number): Buffer => scratch(size).subarray(0, size)

  function open(): number {
    mkdirSync(outDir, { recursive: true })
    rmSync(file, { force: true })
    const opened = openSync(file, 'wx+')
    // With its name gone, the file vanishes however the process ends.
    rmSync(file)
    return opened
  }

  return {
    keep(text) {
      held += text.length
      if (held <= IN_MEMORY) return texts.push(text) - 1
      const bytes = encode(text)
      try {
        descriptor ??= open()
        const start = ends.at(-1) ?? 0
        for (let at = 0; at < bytes.length; ) at += writeSync(descriptor, bytes, at, bytes.length - at, start + at)
        return texts.length + ends.push(start + bytes.length) - 2
      } catch (error) {
        throw writeFault(outDir, error)
      }
    },
    take(id) {
      if (typeof id === 'string') return id
      if (descriptor === undefined || id < texts.length) return texts[id] ?? ''
      const [start = 0, end = 0] = ends.slice(id - texts.length, id - texts.length + 2)
      const bytes = room(end - start)
      return bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, bytes.length, start))
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor)
    },
  }
}
