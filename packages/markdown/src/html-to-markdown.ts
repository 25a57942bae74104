import { assertTextSize } from './limits.ts'
import { pageTree, resolveUrls } from './page-tree.ts'
import { normalizeText } from './read/decode.ts'
import { readHead } from './read/head.ts'
import { rulesFor } from './rules.ts'
import { withoutTracking } from './tracking.ts'
import { plainText } from './tree/phrasing.ts'
import { excerptOf, titleOf } from './tree/title.ts'
import type { Handler, Selectors } from './types.ts'
import { writeMarkdown } from './write/index.ts'

export interface HtmlToMarkdownOptions {
  /** The page's address. With it, links and images are made absolute. */
  url?: string
  /** Which part of the page is its content. */
  selectors?: Selectors
  /** Selector → handler, for a site's own components. */
  handlers?: Record<string, Handler>
  /** `false` keeps, as HTML, the elements that Markdown cannot express. */
  stripHTML?: boolean
}

export interface HtmlToMarkdownResult {
  markdown: string
  /** The first H1, else the page's `<title>`. */
  title?: string
  /** The page's meta description, else its first paragraph of prose. */
  description?: string
}

/**
 * Converts one page, or a fragment of one, to GitHub Flavored Markdown. Of a whole page, only the content is kept.
 * It throws for a page over 20 MB or nested over 500 deep.
 */
export function htmlToMarkdown(html: string, options: HtmlToMarkdownOptions = {}): HtmlToMarkdownResult {
  if (typeof html !== 'string') throw new TypeError(`htmlToMarkdown takes a string of HTML, and got ${typeof html}`)
  assertTextSize(html)
  const source = normalizeText(html)
  const head = readHead(source)
  const rules = rulesFor(options)
  const setting = { rules, options, resolveUrl: resolverFor(options.url, head.base) }
  const { tree } = pageTree(source, setting)
  resolveUrls(tree, setting)
  return {
    markdown: writeMarkdown(tree.children),
    title: plainText(titleOf(tree)?.children ?? []) || head.title,
    description: head.description ?? excerptOf(tree),
  }
}

function resolverFor(pageUrl: string | undefined, base: string | undefined): ((url: string) => string) | undefined {
  if (pageUrl === undefined) return undefined
  if (!URL.canParse(pageUrl))
    throw new TypeError(`url must be absolute, such as https://example.com/a, and is "${pageUrl}"`)
  const from = base && URL.canParse(base, pageUrl) ? new URL(base, pageUrl).href : pageUrl
  return (url) => (URL.canParse(url, from) ? withoutTracking(new URL(url, from)).href : url)
}
