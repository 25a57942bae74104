import { type DecodePiece, PageError } from '@pagetwin/markdown'

/** A text that was put aside: itself, or its number in a spool. */
export type Kept = string | number

/** `own`: the site has a file of its own there. `blocked`: no file can be written there. */
export type Place = 'free' | 'own' | 'blocked'

/** A page's HTML. With `decode`, its text has one character for each byte. */
export interface HtmlFile {
  text: string
  decode?: DecodePiece
  /** The text ends soon after the first `<body`. */
  isCut?: boolean
  warning?: string
}

/** All that the pure steps need from a disk. A `path` starts from the output folder; a `file` is the host's. */
export interface Storage {
  /** The bytes are good only until the next read. */
  read(file: string): Uint8Array
  readHtml(file: string, isHeadEnough: boolean): HtmlFile
  /** A file's absolute name, with `/` between folders. */
  absolute(file: string): string
  /** Whether this is a file inside the folder, once links are followed. */
  isFileIn(folder: string, file: string): boolean
  /** Whether the site serves a file or a folder at this path. */
  has(path: string): boolean
  /** The text of the site's robots.txt. */
  robots(): string | undefined
  place(path: string): Place
  /** Where a path that `place` has seen really is, if one of its folders is a link to another. */
  unlinked(path: string): string | undefined
  keep(text: string): Kept
  take(kept: Kept): string
}

function noDisk(file: string): never {
  throw new PageError(`${file} cannot be read where there is no disk; give the page as html or markdown`)
}

/** For a site whose pages are all given as text, and which is never written. */
export const memoryStorage: Storage = {
  read: noDisk,
  readHtml: noDisk,
  absolute: (file) => file.replaceAll('\\', '/'),
  isFileIn: () => false,
  has: () => false,
  robots: () => undefined,
  place: () => 'free',
  unlinked: () => undefined,
  keep: (text) => text,
  take: (kept) => String(kept),
}
