import { closest, type Head, isElement, matcherFor, rawText, select, selectAll } from '@pagetwin/markdown'
import type { Element, ParentNode } from 'domhandler'
import { removeElement } from 'domutils'
import { SEPARATOR } from './title.ts'

/** A heading's words, without the mark of its anchor. */
export const wordsOf = (heading: Element): string =>
  rawText(heading)
    .replace(/[\s¶\u200b]+/g, ' ')
    .replace(/^ ?# ?|(?<!\b[CF])# ?$/g, '')
    .trim()

export const isInside = (element: Element, region: ParentNode): boolean =>
  element.parent === region || (isElement(element.parent) && isInside(element.parent, region))

/**
 * Finds the heading that is the page's title, among the page's H1s and the headings of its content, and makes it an H1.
 * Many sites put their own name in an H1 above each page, and the page's in an H2.
 */
export function settleHeading(h1s: Element[], region: ParentNode, head: Head): Element | undefined {
  const [own, ...others] = (head.title ?? '').toLowerCase().split(SEPARATOR)
  const names = [head.meta['og:site_name']?.toLowerCase(), ...others]
  const isSiteName = (heading: Element) =>
    names.includes(wordsOf(heading).toLowerCase()) ||
    Boolean(select(heading, 'a[href]:not([href^="#"])') ?? closest(heading, matcherFor('a')))

  const worded = h1s.filter(wordsOf)
  const inside = worded.find((heading) => isInside(heading, region))
  if (inside && !isSiteName(inside)) return inside
  const named = own && selectAll(region, 'h1, h2, h3').find((heading) => wordsOf(heading).toLowerCase() === own)
  if (!named) return inside ?? worded.findLast((heading) => !isSiteName(heading))
  if (inside && inside !== named) removeElement(inside)
  named.name = 'h1'
  return named
}
