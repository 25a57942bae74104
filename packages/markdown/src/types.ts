import type { Element } from 'domhandler'
import type { Root, RootContent } from 'mdast'
import type { PluggableList } from 'unified'
import type { Spot } from './anchors/spots.ts'
import type { AuditInput, PageAudit } from './audit/types.ts'
import type { Template } from './learn/model.ts'

/** What a handler can ask for while it converts an element. */
export interface HandlerContext {
  /** Converts an element's children by the usual rules. */
  children(element: Element): RootContent[]
  /** An element's text, with its white space collapsed. */
  text(element: Element): string
  /** The first element inside `element` that matches a CSS selector. */
  select(element: Element, selector: string): Element | undefined
  /** Every element inside `element` that matches a CSS selector. */
  selectAll(element: Element, selector: string): Element[]
}

/** Turns one element into mdast. Return `[]` to drop it, or `undefined` to leave it to the usual rules. */
export type Handler = (element: Element, context: HandlerContext) => RootContent | RootContent[] | undefined

/** CSS selectors that say which part of a page is its content. */
export interface Selectors {
  /** The content root. The first selector that matches is used; with no match, the theme's root is. */
  content?: string[]
  /** Elements to leave out. */
  exclude?: string[]
  /** Elements to keep, even where `exclude` or the theme would leave them out. */
  include?: string[]
}

/** What stays the same for every page of a site. */
export interface ConverterOptions {
  selectors?: Selectors
  /** Selector → handler, for a site's own components. */
  handlers?: Record<string, Handler>
  remarkPlugins?: PluggableList
  /** `false` keeps, as HTML, the elements that Markdown cannot express. */
  stripHTML?: boolean
  /** Callout titles to drop, besides the stock titles of the known themes. */
  stockTitles?: Pick<string[], 'includes'>
}

/** Where a URL was found. */
export interface UrlUse {
  kind: 'link' | 'image'
  /** It was written in Markdown source, so it may name a source file, and lacks the site's base. */
  isSource: boolean
}

/**
 * Decodes a piece of a UTF-8 page that is held as one character for each byte. Most of a page is tags, which need no
 * decoding, and one letter outside Latin-1 would double the size of the whole decoded string.
 */
export type DecodePiece = (piece: string) => string

/** One page to convert: `html`, or `markdown` without its front matter. */
export interface PageInput {
  html?: string
  /** Given when `html` is not yet decoded. */
  decode?: DecodePiece
  markdown?: string
  /** The front matter that stood above `markdown`, as `readFrontmatter` gives it. Plugins see it as a node. */
  matter?: string
  /** What remark plugins get as `file.data`, such as the page's route, URL and front matter. */
  data?: Record<string, unknown>
  /** The file or route, for the `vfile` that remark plugins get. A name that ends in `.mdx` is read as MDX. */
  path?: string
  /** The H1 for a page that has none. */
  title?: string
  /** What the site's other pages show of its template. It is asked only for a page of no known theme. */
  learned?: () => Template
  /** Rewrites each link and image. The default leaves them as they are. */
  resolveUrl?: (url: string, use: UrlUse) => string
  /** Hold the result against the page. */
  audit?: AuditInput
}

/** A converted page. */
export interface Converted {
  /** One H1, then the page. It ends in a line break. */
  markdown: string
  /** Where in `markdown` the page's ids belong, except those that are a heading's slug. */
  spots: Spot[]
  /** The H1's plain text, without badges. */
  title?: string
  /** The first paragraph of prose, as plain text on one line. */
  excerpt?: string
  /** Nothing was found besides a title. */
  isEmpty: boolean
  /** The theme whose content root was found, if any. */
  theme?: string
  /** Possible losses, each with the option that helps, and plugins' messages. They do not name the page. */
  warnings: string[]
  /** Those of the warnings that come from the parser and from plugins. */
  messages: string[]
  audit?: PageAudit
  tree: Root
  /** The page without its H1, with every heading moved down by `levels`. */
  body(levels?: number): string
}

/** Converts the pages of one site, with its rules compiled once. */
export interface Converter {
  /** Rejects with a `PageError` for a page that cannot be converted, and a `CallbackError` if a user's code throws. */
  convert(page: PageInput): Promise<Converted>
}

/** What a page's `<head>` says. */
export interface Head {
  title?: string
  description?: string
  lang?: string
  dir?: string
  /** The canonical link, as written. */
  canonical?: string
  /** The `<base href>`, as written. */
  base?: string
  /** Where a `<meta http-equiv="refresh">` leads. */
  redirect?: string
  /** The content of each robots tag that is for all crawlers or for pagetwin, in the body too. */
  robots: string[]
  /** Something follows the head, so all of it was there to read. */
  hasEnded?: boolean
  /** The page's `<link rel="alternate" type="text/markdown">`, as written. */
  markdownUrl?: string
  /** Every `<meta>` by its lower-case `name` or `property`: `generator`, `og:site_name`, … */
  meta: Record<string, string>
}
