import type { Entry } from '../pages/entry.ts'
import type { Run } from '../run.ts'
import { escapeMarkup } from '../text/markup.ts'

/** Marks each element that pagetwin adds to a page, so that the next run can replace it. */
export const OURS = 'data-pagetwin'

/** What is added to one HTML page. It is all ASCII, so it suits a page in any encoding. */
export interface Markup {
  alternate?: string
  describedBy?: string
  script?: string
  /** The line for the top of the body, given whether the page allows a `style` attribute. */
  line?(allowsStyle: boolean): string
}

/** Out of the flow, so that it is no item of a flex or grid body; not `display: none`, which text extractors drop. */
const OUT_OF_SIGHT =
  'position:absolute;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap;user-select:none'

/** For screen readers, Pagefind, search engines' snippets and converters. DocSearch reads no bare `div`. */
const IGNORED = 'aria-hidden="true" data-pagefind-ignore="all" data-nosnippet="" data-markdown-ignore=""'

/** The links from a page to its twin and to the index at the route `index`. */
export function discoveryMarkup(run: Run, entry: Entry, twin: string, index: string | undefined): Markup {
  const { labels } = entry.locale.settings
  const routes: Record<string, string | undefined> = { '{twin}': twin, '{index}': index }
  const href = (route: string) => hrefOf(run, entry, route)
  const anchor = (route: string) =>
    `<a href="${href(route)}" tabindex="-1">${escapeMarkup(run.addresses.url(route))}</a>`
  const text = (index ? labels.discovery : labels.discoveryNoIndex)
    .split(/(\{twin\}|\{index\})/)
    .map((piece, at) => (at % 2 && routes[piece] ? anchor(routes[piece]) : escapeMarkup(piece)))
    .join('')
  const line = (allowsStyle: boolean) =>
    `<div ${OURS}="" ${IGNORED} ${allowsStyle ? `style="${OUT_OF_SIGHT}"` : 'hidden=""'}>${text}</div>`
  return {
    alternate: `<link rel="alternate" type="text/markdown" href="${href(twin)}" ${OURS}=""/>`,
    describedBy: index && `<link rel="describedby" href="${href(index)}" ${OURS}=""/>`,
    line: text ? line : undefined,
  }
}

export function scriptMarkup(run: Run, entry: Entry, route: string, version: string): string {
  return `<script defer="" src="${hrefOf(run, entry, route)}?v=${version}" ${OURS}=""></script>`
}

/** From `/`, so that a preview or a mirror links to its own files. A `<base>` could send that to another origin. */
function hrefOf({ addresses }: Run, entry: Entry, route: string): string {
  const isRebased = entry.baseHref?.includes('//')
  return escapeMarkup(addresses.url(route).slice(isRebased ? 0 : addresses.origin.length))
}
