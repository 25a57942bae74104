import { closeSync, lstatSync, openSync, type Stats, writeFileSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { MAX_PAGE_BYTES } from '@pagetwin/markdown'
import { insertInStart, insertMarkup } from '../discovery/insert.ts'
import { discoveryMarkup, type Markup, scriptMarkup } from '../discovery/markup.ts'
import { pageScriptOf } from '../discovery/script.ts'
import { type Edition, indexRouteOf } from '../outline/editions.ts'
import type { Catalog } from '../pages/catalog.ts'
import type { Entry } from '../pages/entry.ts'
import type { Run } from '../run.ts'
import { htmlRoutes } from '../urls/route.ts'
import { writeFault } from './faults.ts'
import type { OutFolder } from './folder.ts'
import { endHash, startHash } from './ownership.ts'
import { headLength, pageFiles } from './page-files.ts'

/** Adds discovery's links and the adapter's script to the HTML pages in the output folder, in one rewrite each. */
export function markPages(run: Run, folder: OutFolder, catalog: Catalog, editions: Edition[]): void {
  const script = writeScript(run, folder, catalog)
  const { read } = pageFiles()
  const find = pageFinder(run, folder)
  for (const entry of catalog.entries) {
    const twin = entry.locale.settings.discovery && !entry.leftOut && !entry.linkUrl ? entry.twin : undefined
    const page =
      entry.hasHtml && entry.leftOut !== 'linked copy' && (twin || script || entry.isMarked) ? find(entry) : undefined
    if (!page) continue
    const markup = twin ? discoveryMarkup(run, entry, twin, indexRouteOf(editions, entry)) : {}
    const marked = withMarkup(read(page.file), { ...markup, script: script?.(entry) })
    if (!marked) continue
    if (run.hooks.isFreshBuild && canGrow(page.stats, marked)) overwrite(page.file, marked)
    else folder.output.replace(page.file, marked, page.stats.mode)
  }
}

/** Whether a file can take the pieces where it is: it is ours to write, has no other name, and does not get shorter. */
function canGrow({ mode, nlink, size }: Stats, pieces: Buffer[]): boolean {
  return Boolean(mode & 0o200) && nlink === 1 && pieces.reduce((sum, { length }) => sum + length, 0) >= size
}

/** Several times faster than replacing the file, which makes the system write it to the disk at once. */
function overwrite(file: string, pieces: Buffer[]): void {
  try {
    const descriptor = openSync(file, 'r+')
    try {
      for (const piece of pieces) writeFileSync(descriptor, piece)
    } finally {
      closeSync(descriptor)
    }
  } catch (error) {
    throw writeFault(file, error)
  }
}

function writeScript(run: Run, folder: OutFolder, catalog: Catalog): ((entry: Entry) => string) | undefined {
  const text = pageScriptOf(run, catalog)
  const route = `${run.addresses.root}pagetwin.js`
  if (!text || !folder.write(run, { route, kind: 'other', content: () => text })) return undefined
  const version = endHash(startHash().update(text)).slice(0, 8)
  return (entry) => scriptMarkup(run, entry, route, version)
}

/** Finds a page's HTML in the output folder. A folder that is only read is never touched, nor a link to a file. */
function pageFinder({ site, addresses }: Run, { root, holds }: OutFolder) {
  const source = site.publicDir === undefined ? undefined : join(resolve(site.publicDir), sep)
  const readOnly = source === undefined || join(root, sep).startsWith(source) ? undefined : source
  return ({ htmlFile, route, url }: Entry): { file: string; stats: Stats } | undefined => {
    const byRoute = () => (url ? [] : htmlRoutes(route).map((each) => join(root, addresses.path(each))))
    for (const file of htmlFile ? [resolve(htmlFile)] : byRoute()) {
      if ((readOnly && file.startsWith(readOnly)) || !holds(dirname(file))) continue
      const stats = lstatSync(file, { throwIfNoEntry: false })
      if (stats?.isFile() && stats.size <= MAX_PAGE_BYTES) return { file, stats }
    }
    return undefined
  }
}

/** The page's new bytes, or `undefined` if they are the same. Only UTF-16 does not write ASCII as itself. */
function withMarkup(bytes: Buffer, markup: Markup): Buffer[] | undefined {
  const [first, second] = bytes
  const isBigEndian = first === 0 || (first === 0xfe && second === 0xff)
  const isWide = isBigEndian || second === 0 || (first === 0xff && second === 0xfe)
  if (isWide && bytes.length % 2) return undefined
  const encoding = isWide ? 'utf16le' : 'latin1'
  const inOrder = (buffer: Buffer) => (isBigEndian ? buffer.swap16() : buffer)
  const start = isWide ? '' : bytes.toString(encoding, 0, headLength(bytes))
  const markedStart = insertInStart(start, markup)
  if (markedStart !== undefined) {
    return markedStart === start ? undefined : [Buffer.from(markedStart, encoding), bytes.subarray(start.length)]
  }
  const html = inOrder(bytes).toString(encoding)
  const marked = insertMarkup(html, markup)
  return marked === html ? undefined : [inOrder(Buffer.from(marked, encoding))]
}
