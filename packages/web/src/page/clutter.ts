import { closest, find, findOutermost, matcherFor, rawText } from '@pagetwin/markdown'
import type { Element, ParentNode } from 'domhandler'
import { removeElement } from 'domutils'

const anyOf = (edge: string, names: string[]) => new RegExp(`(^|${edge})(${names.join('|')})(${edge}|$)`, 'i')

/** Whole class names and ids that are never content, however much prose they hold. */
const ALWAYS = anyOf('\\s', [
  '((top|bottom|inline|banner|sidebar|google)[-_])?(ads?|adverts?|advertisement|advertising)',
  '(ads?|advert|advertisement)[-_](banner|box|container|slot|unit|wrapper)|adsbygoogle',
  '(cookies?|consent|gdpr)[-_]?(banner|bar|consent|notice|popup|modal)',
  'newsletter[-_](signup|form|popup)',
  '(share|sharing|social)[-_](buttons|bar|links|share)',
])

/** Whole names that are the frame of a site, unless they are inside its content. */
const FRAME = anyOf('\\s', ['(site[-_])?(footer|sidebar|menu|navbar)'])

/** Words in a name that make an element clutter, where Readability drops it too. */
const LIKELY = anyOf('[\\s_-]', [
  'breadcrumbs?|footer|masthead|menu|nav|navbar|navigation|pager|pagination|sidebar|widget',
  'banner|consent|cookies?|gdpr|modal|newsletter|popup|promo|sponsor(ed)?|subscribe',
  'comments?|disqus|related|share|sharing|social',
])

const CONTENT = 'main, [role=main], article'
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
  if (LIKELY.test(nameOf(element))) return !has(element, 'h1') || !closest(element, matcherFor(CONTENT))
  return matcherFor(EDGES)(element) && !isRich(element)
}

/** Removes what is clutter for sure. On a short page, Readability would keep it for want of other text. */
export function removeClutter(body: ParentNode): void {
  const isLandmark = matcherFor(LANDMARKS)
  const isCode = matcherFor('pre, code')
  const isFrame = (element: Element) =>
    (element.name === 'footer' || FRAME.test(nameOf(element))) &&
    !closest(element, matcherFor(`${CONTENT}, blockquote`))
  const isClutter = (element: Element) =>
    (isLandmark(element) || ALWAYS.test(nameOf(element)) || isFrame(element)) &&
    !closest(element, isCode) &&
    // A wrapper of the whole page may be named `has-ads`.
    !has(element, `${CONTENT}, h1`)
  for (const element of findOutermost(body, isClutter)) removeElement(element)
}
