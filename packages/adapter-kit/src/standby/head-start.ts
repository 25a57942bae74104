import { setImmediate } from 'node:timers/promises'
import { getHeapStatistics } from 'node:v8'
import { pageFiles } from '@pagetwin/core'
import { type EarlyPages, openEarlyPages, type Selectors } from '@pagetwin/markdown'

/** A page that is read stays in memory until the build ends, and a host needs its own. */
const MAX_HEAP = 200e6

/** Reads the pages that the host has rendered, while it renders the others. */
export interface HeadStart {
  add(html: string | Uint8Array): void
  /** Gives what is read by now, and starts anew. The run reads the other pages as fast as they would be read here. */
  end(): EarlyPages
}

export function openHeadStart(selectors?: Selectors): HeadStart {
  const { decode } = pageFiles()
  let pages = openEarlyPages(selectors)
  const waiting: (string | Uint8Array)[] = []

  async function readAll(): Promise<void> {
    do {
      // Lets the job in.
      await setImmediate()
      const html = waiting.shift()
      try {
        // As the run reads it from its file: one character for each byte.
        if (html && hasRoom()) pages.read(Buffer.from(html).toString('latin1'), decode)
      } catch {
        // The run meets the same fault, and reports it.
      }
    } while (waiting.length)
  }

  return {
    add(html) {
      if (waiting.push(html) === 1) void readAll()
    },
    end() {
      const read = pages
      pages = openEarlyPages(selectors)
      waiting.length = 0
      return read
    },
  }
}

function hasRoom(): boolean {
  const heap = getHeapStatistics()
  return heap.used_heap_size < Math.min(MAX_HEAP, heap.heap_size_limit / 4)
}
