import { isUtf8 } from 'node:buffer'
import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs'
import { assertSize, declaredEncoding, decodeText, PageError } from '@pagetwin/markdown'
import type { HtmlFile, Storage } from '../storage.ts'
import { systemCause } from './faults.ts'

/** The most that is needed after `<body`: the rest of that tag, and the start of the line that discovery puts there. */
const PAST_BODY = 2048

/**
 * Reads pages into one buffer. New memory costs several times what a second read does, so nothing is cached, and what
 * a call gives is good only until the next.
 */
export function pageFiles(): Pick<Storage, 'readHtml'> & { read(file: string): Buffer } {
  const pageRoom = reusedBuffer()
  const pieceRoom = reusedBuffer()

  function read(file: string): Buffer {
    try {
      return readInto(file, pageRoom)
    } catch (error) {
      throw error instanceof PageError ? error : new PageError(`${file} cannot be read: ${systemCause(error)}`)
    }
  }

  function decode(piece: string): string {
    const bytes = pieceRoom(piece.length)
    return bytes.toString('utf8', 0, bytes.write(piece, 'latin1'))
  }

  function readHtml(file: string, isHeadEnough: boolean): HtmlFile {
    const bytes = read(file)
    const isPlain = bytes[0] !== 0xef && (declaredEncoding(bytes, { isHtml: true }) ?? 'utf-8') === 'utf-8'
    if (!isPlain || !isUtf8(bytes)) return decodeText(bytes, { isHtml: true })
    const end = isHeadEnough ? headLength(bytes) : bytes.length
    return { text: bytes.toString('latin1', 0, end), decode, isCut: end < bytes.length }
  }

  return { read, readHtml }
}

/** How many bytes hold a page's head, unless the first `<body` is only text in it. */
export function headLength(bytes: Buffer): number {
  const body = bytes.indexOf('<body')
  return body < 0 ? bytes.length : Math.min(bytes.length, body + PAST_BODY)
}

/** Gives a buffer of at least a size: the same one, for as long as it is big enough. */
export function reusedBuffer(): (size: number) => Buffer {
  let buffer = Buffer.alloc(0)
  return (size) => {
    if (buffer.length < size) buffer = Buffer.allocUnsafeSlow(size * 2)
    return buffer
  }
}

function readInto(file: string, room: (size: number) => Buffer): Buffer {
  // Without the second flag, opening a named pipe would wait for its writer.
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK)
  try {
    const stats = fstatSync(descriptor)
    if (!stats.isFile()) throw new Error('it is not a file')
    assertSize(stats.size)
    const bytes = room(stats.size)
    let size = 0
    for (let got = 1; got && size < stats.size; size += got)
      got = readSync(descriptor, bytes, size, stats.size - size, size)
    return bytes.subarray(0, size)
  } finally {
    closeSync(descriptor)
  }
}
