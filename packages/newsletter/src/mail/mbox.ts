import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'

/** Some programs do not quote a body line that starts with "From ", so the rest of the line must fit too. */
const SEPARATOR =
  /^From (?:\S* +(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? .{0,20}\d:\d\d|.{0,20}\d:\d\d:\d\d)|(?:-|MAILER-DAEMON|[^\s@]+@\S+) *$)/

interface Piece {
  /** The line of the mbox that it starts on. */
  line: number
  /** Missing if it is over the limit. */
  bytes?: Uint8Array
}

/** The mails of an mbox, which `input` reads as Latin-1 so that every byte survives. Only one is in memory. */
export async function* splitMbox(input: Readable, maxBytes: number): AsyncGenerator<Piece> {
  let lines: string[] = []
  let [number, start, size] = [0, 0, 0]
  const piece = (): Piece => ({
    line: start,
    bytes: size > maxBytes ? undefined : Buffer.from(lines.join('\n'), 'latin1'),
  })
  for await (const line of createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })) {
    number++
    if (start ? SEPARATOR.test(line) : line.includes('From ')) {
      if (start) yield piece()
      lines = []
      start = number
      size = 0
      continue
    }
    size += line.length + 1
    if (size <= maxBytes) lines.push(line.replace(/^>(>*From )/, '$1'))
  }
  yield piece()
}
