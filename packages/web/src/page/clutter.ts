import { closest, find, findOutermost, matcherFor, rawText } from '@pagetwin/markdown'
import type { Element, ParentNode } from 'domhandler'
import { removeElement } from 'domutils'

/** Whole class names and ids that are never content, however much prose they hold. */
const ALWAYS =
  /(^|\s)((\w+[-_])?(ads?|advert|adverts|advertisement|advertising)|ads?[-_](banner|box|container|slot|unit|wrapper)|advert\w*[-_]\w+|adsbygoogle|(cookies?|consent|gdpr)[-_]?(banner|bar|consent|notice|popup|modal)|newsletter[-_](signup|form|popup)|(share|sharing|social)[-_](buttons|bar|links|share))(\s|$)/i

/** Words in a name that make an element clutter, where Readability drops it too. */
const LIKELY =
  /(^|[\s_-])(banner|breadcrumbs?|comments?|consent|cookies?|disqus|footer|gdpr|masthead|menu|modal|nav|navbar|navigation|newsletter|pager|pagination|popup|promo|related|share|sharing|sidebar|social|sponsor(ed)?|subscribe|widget)([\s_-]|$)/i

const LANDMARKS = 'nav, [role=navigation], [role=search], [role=dialog], dialog, [role=contentinfo]'
const EDGES = 'footer, form, aside, [role=complementary], [role=banner], [role=menu], [role=menubar]'
const NOTES = '[class*=note], [class*=callout], [class*=admonition], [class*=warning], [class*=tip], [role=note]'
const RICH = 'pre, th, math, details, [role=tabpanel], [role=tablist], [role=doc-endnotes], .footnotes'

/** Generators make an id from a heading's words, so a section about cookies is named like a banner. */
function nameOf(element: Element): string {
  const { id = '', class: names = '' } = element.attribs
  const isAnchor = /^(h[1-6]|section|dt|a)$/.test(element.name) || /\bsection\b/.test(names)
  return isAnchor ? names : `${names} ${id}`
}

const has = (element: Element, selector: string) => {
  const matches = matcherFor(selector)
  return matches(element) || find(element, matches) !== undefined
}

export const textLength = (parent: ParentNode): number => rawText(parent).replace(/\s+/g, '').length

/** Holds what Readability is known to lose: code, tables of data, tabs and notes. */
export const isRich = (element: Element): boolean => has(element, RICH) || matcherFor(NOTES)(element)

/** Looks like a menu, a banner or the like. */
export function looksLikeClutter(element: Element): boolean {
  if (LIKELY.test(nameOf(element))) return !has(element, 'h1') || !closest(element, matcherFor('main, article'))
  return matcherFor(EDGES)(element) && !isRich(element)
}

/** Removes what is clutter for sure. On a short page, Readability would keep it for want of other text. */
export function removeClutter(body: ParentNode): void {
  const isLandmark = matcherFor(LANDMARKS)
  const isCode = matcherFor('pre, code')
  const isClutter = (element: Element) =>
    (isLandmark(element) || ALWAYS.test(nameOf(element))) &&
    !closest(element, isCode) &&
    // A wrapper of the whole page may be named `has-ads`.
    !has(element, 'main, [role=main], article, h1')
  for (const element of findOutermost(body, isClutter)) removeElement(element)
}
