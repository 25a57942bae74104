import type { Element, ParentNode } from 'domhandler'
import { themes } from '../themes/index.ts'
import type { Theme } from '../themes/theme.ts'
import type { DecodePiece, Selectors } from '../types.ts'
import { type ParsedHtml, parseHtml } from './parse.ts'
import { find, findOutermost, matcherFor, walk } from './query.ts'
import { type LazySelector, selectorsIn } from './selector.ts'

/** The part of a page that holds its content. */
export interface ContentRoot {
  /** All that was parsed. */
  document: ParsedHtml
  /** Usually one element. Empty when no selector matched. */
  elements: Element[]
  theme?: Theme
  /** The user's `selectors.content` matched. */
  isChosen: boolean
}

interface Candidate {
  theme: Theme
  selectors: LazySelector[]
  /** A selector that also fits parts of a page, such as `article`, counts only where it matches once. */
  mustBeAlone: boolean
}

/** Best first. */
let candidates: Candidate[] | undefined

/** Parses as little of a page as it takes to find its content. */
export function findContentRoot(html: string, selectors: Selectors = {}, decode?: DecodePiece): ContentRoot {
  // A user's selector may name an ancestor of `<main>`, or something beside it.
  const needsAll = Boolean(selectors.content?.length || selectors.exclude?.length || selectors.include?.length)
  const main = needsAll ? undefined : mainOf(html)
  const inMain = main === undefined ? undefined : themeRoot(parseHtml(main, decode))
  if (inMain?.theme && (!inMain.theme.isFallback || hasTitle(inMain.document))) return inMain

  const root = themeRoot(parseHtml(html, decode))
  for (const selector of selectors.content ?? []) {
    const elements = findOutermost(root.document, matcherFor(selector))
    if (elements.length) return { ...root, elements, isChosen: true }
  }
  return root
}

const hasTitle = (parent: ParentNode): boolean => find(parent, ({ name }) => name === 'h1') !== undefined

// Vue writes thousands of empty comments, which can hide nothing.
const MAIN_OR_TEXT = /<main[\s>]|<!--(?![[\]]?-->)[\s\S]*?(?:-->|$)|<(script|template)\b[\s\S]*?(?:<\/\1|$)/g

/** The `<main>` element's source. The tag does not count as text in a script, a comment or an attribute. */
function mainOf(html: string): string | undefined {
  MAIN_OR_TEXT.lastIndex = 0
  for (let match = MAIN_OR_TEXT.exec(html); match; match = MAIN_OR_TEXT.exec(html)) {
    if (!match[0].startsWith('<main')) continue
    const start = match.index
    const end = html.lastIndexOf('</main>')
    const isInTag = start > 0 && html.lastIndexOf('<', start - 1) > html.lastIndexOf('>', start)
    return isInTag || end < start ? undefined : html.slice(start, end)
  }
  return undefined
}

function themeRoot(document: ParsedHtml): ContentRoot {
  candidates ??= themes.flatMap((theme) =>
    (theme.content ?? []).map((list) => ({
      theme,
      selectors: selectorsIn(list),
      mustBeAlone: Boolean(theme.isFallback) && list !== 'main',
    })),
  )
  for (const { theme, selectors, mustBeAlone } of candidates) {
    const possible = selectors.filter((selector) => selector.mayMatch(document.names))
    const elements = possible.length ? rootsIn(document, possible) : []
    if (mustBeAlone ? elements.length === 1 : elements.length) return { document, elements, theme, isChosen: false }
  }
  return { document, elements: [], isChosen: false }
}

function rootsIn(document: ParsedHtml, selectors: LazySelector[]): Element[] {
  const roots: Element[] = []
  walk(document, (element) => {
    if (selectors.some((selector) => selector.matches(element))) return !roots.push(element)
    return element.name !== 'pre' && element.name !== 'p' && element.name !== 'template'
  })
  return roots
}
