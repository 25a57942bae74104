import type { Document, Element, ParentNode } from 'domhandler'
import { themes } from '../themes/index.ts'
import type { Theme } from '../themes/theme.ts'
import type { Selectors } from '../types.ts'
import { parseHtml } from './parse.ts'
import { closest, find, findOutermost, matcherFor, walk } from './query.ts'
import { SelectorIndex } from './selector-index.ts'

/** The part of a page that holds its content. */
export interface ContentRoot {
  /** All that was parsed. */
  document: Document
  /** Usually one element. Empty when no selector matched. */
  elements: Element[]
  theme?: Theme
  /** The user's `selectors.content` matched. */
  isChosen: boolean
}

interface Candidate {
  theme: Theme
  rank: number
  /** A selector that also fits parts of a page, such as `article`, counts only where it matches once. */
  mustBeAlone: boolean
}

let candidates: SelectorIndex<Candidate> | undefined

/** Parses as little of a page as it takes to find its content. */
export function findContentRoot(html: string, selectors: Selectors = {}): ContentRoot {
  // A user's selector may name an ancestor of `<main>`, or something beside it.
  const needsAll = Boolean(selectors.content?.length || selectors.exclude?.length || selectors.include?.length)
  const main = needsAll ? undefined : mainOf(html)
  const inMain = main === undefined ? undefined : themeRoot(parseHtml(main))
  if (inMain?.theme && (!inMain.theme.isFallback || hasTitle(inMain.document))) return inMain

  const root = themeRoot(parseHtml(html))
  for (const selector of selectors.content ?? []) {
    const elements = findOutermost(root.document, matcherFor(selector))
    if (elements.length) return { ...root, elements, isChosen: true }
  }
  return root
}

const hasTitle = (parent: ParentNode): boolean => find(parent, ({ name }) => name === 'h1') !== undefined

/** The `<main>` element's source, unless the tag may be text in a script, a comment or an attribute. */
function mainOf(html: string): string | undefined {
  const start = html.indexOf('<main')
  const end = html.lastIndexOf('</main>')
  if (start < 0 || end < start || !/[\s>]/.test(html.charAt(start + 5))) return undefined
  const before = html.slice(0, start)
  const isInside = (open: string, close: string): boolean => before.lastIndexOf(open) > before.lastIndexOf(close)
  const isText = isInside('<', '>') || isInside('<!--', '-->') || isInside('<script', '</script')
  return isText || isInside('<template', '</template') ? undefined : html.slice(start, end)
}

function themeRoot(document: Document): ContentRoot {
  candidates ??= indexCandidates()
  const index = candidates
  const found = new Map<Candidate, Element[]>()
  walk(document, (element) => {
    for (const candidate of index.lookup(element) ?? []) {
      const elements = found.get(candidate) ?? []
      const last = elements.at(-1)
      if (!last || !closest(element, (ancestor) => ancestor === last)) elements.push(element)
      found.set(candidate, elements)
    }
    return element.name !== 'pre' && element.name !== 'p' && element.name !== 'template'
  })
  const [best] = [...found]
    .filter(([{ mustBeAlone }, elements]) => !mustBeAlone || elements.length === 1)
    .sort(([a], [b]) => a.rank - b.rank)
  return { document, elements: best?.[1] ?? [], theme: best?.[0].theme, isChosen: false }
}

function indexCandidates(): SelectorIndex<Candidate> {
  const index = new SelectorIndex<Candidate>()
  let rank = 0
  for (const theme of themes) {
    for (const selector of theme.content ?? []) {
      index.add(selector, { theme, rank: rank++, mustBeAlone: Boolean(theme.isFallback) && selector !== 'main' })
    }
  }
  return index
}
