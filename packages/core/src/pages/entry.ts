import type { PageInfo } from '../options/callbacks.ts'
import type { Run } from '../run.ts'
import type { Kept } from '../storage.ts'
import type { Locale } from './locales.ts'

/** What is remembered of a page from its first reading. It holds none of the page's text, so that many fit. */
export interface ReadPage {
  route: string
  isMarkdown: boolean
  /** Something besides the twin is served at the route. */
  hasHtml: boolean
  /** The page's HTML, or its Markdown without front matter, unless it is to be read from `htmlFile`. */
  source?: Kept
  htmlFile?: string
  sourceFile?: string
  frontmatter: Record<string, unknown>
  /** The host's or the author's title, and once the page is converted, the best there is. */
  title?: string
  description?: string
  headTitle?: string
  headDescription?: string
  siteName?: string
  lang?: string
  canonical?: string
  baseHref?: string
  localePath?: string
  version?: string
  section?: string
  day?: string
  url?: string
  linkUrl?: string
  isFallback?: boolean
  /** An earlier run may have added to its HTML. */
  isMarked?: boolean
  /** Why it has no twin and is in no index. */
  leftOut?: string
}

/** A page on its way through a run. */
export interface Entry extends ReadPage {
  locale: Locale
  /** The route of its twin, if it gets one. */
  twin?: string
  alias?: string
  /** A link was pointed at it. */
  isLinked?: boolean
  /** Its Markdown, once it is converted. */
  markdown?: Kept
  /** The same without the H1 and with lower headings, for `fullFormat: 'headings'`. */
  nested?: Kept
  tokens?: number
}

export const pageUrl = (run: Run, entry: Entry): string => entry.url ?? run.addresses.url(entry.route)

/** What indexes and twins link to for a page. */
export function linkTo(run: Run, entry: Entry): string {
  return entry.linkUrl ?? (entry.twin ? run.addresses.url(entry.twin) : pageUrl(run, entry))
}

/** Names a page in a message, by its route and the file to open. */
export function nameOf({ route, sourceFile, htmlFile }: ReadPage): string {
  const file = sourceFile ?? htmlFile
  return file ? `${route} (${file})` : route
}

export function infoOf(run: Run, entry: Entry, section?: string): PageInfo {
  return {
    route: entry.route,
    url: linkTo(run, entry),
    pageUrl: pageUrl(run, entry),
    title: entry.title ?? entry.headTitle ?? '',
    description: entry.description ?? entry.headDescription,
    locale: entry.locale.path,
    section: section ?? entry.section,
    sourceFile: entry.sourceFile,
    frontmatter: entry.frontmatter,
    lastUpdated: entry.day,
  }
}
