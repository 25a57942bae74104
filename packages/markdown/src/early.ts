import { piecesIn } from './audit/audit-page.ts'
import type { Piece } from './audit/types.ts'
import { holdsMarkdown } from './handlers/source-mark.ts'
import { type PageTree, parsePage, treeOf } from './page-tree.ts'
import { rulesFor } from './rules.ts'
import type { ConverterOptions, DecodePiece, Selectors } from './types.ts'

/** The part of a conversion that needs nothing but the page, and takes over half of its time. */
export interface EarlyPage {
  /** Its URLs are as they were written. */
  html: PageTree
  pieces: Piece[]
}

/** Pages that are read while the rest of their site is still being built. Each is found again by its whole text. */
export interface EarlyPages {
  /** It passes over a page that must wait for its site. */
  read(html: string, decode: DecodePiece): void
  /** What was read of a page, if it holds under these options. A conversion changes it, so it is given only once. */
  take(html: string, options: ConverterOptions): EarlyPage | undefined
}

export function openEarlyPages(selectors?: Selectors): EarlyPages {
  const rules = rulesFor({ selectors })
  const pages = new Map<string, EarlyPage & { titles: string[] }>()
  const fits = (options: ConverterOptions): boolean =>
    JSON.stringify(options.selectors) === JSON.stringify(selectors) && !options.handlers && options.stripHTML !== false
  return {
    read(html, decode) {
      if (html.includes('\r') || holdsMarkdown(html)) return
      // The site's stock titles are not known yet, so each title that a rule asks about is noted and taken to be none.
      const titles: string[] = []
      const options = { selectors, stockTitles: { includes: (title: string) => !titles.push(title) } }
      const parsed = parsePage(html, { rules, options }, decode)
      if (parsed.needsFrame) return
      const page = treeOf(parsed, { rules, options })
      pages.set(html, {
        html: page,
        pieces: piecesIn({ html, decode, parsed: page.root.document, options }, {}),
        titles,
      })
    },
    take(html, options) {
      const page = pages.get(html)
      pages.delete(html)
      return page && fits(options) && !page.titles.some((title) => options.stockTitles?.includes(title))
        ? page
        : undefined
    },
  }
}
