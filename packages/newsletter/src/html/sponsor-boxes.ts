import { BLOCKS, find, isElement, selectAll, walk } from '@pagetwin/markdown'
import { type Document, Element } from 'domhandler'
import { appendChild, replaceElement } from 'domutils'
import { MAX_SPONSORED, sponsorLabel } from '../sponsor-labels.ts'
import { wordsOf } from './tables.ts'

/** What is put around a sponsored box. */
export const SPONSORED_TAG = 'sponsored-box'

const SHORT_ADVERT = 300
const BOX = /^(div|section|aside|blockquote|center)$/
const SPONSOR_NAME =
  /(^|\s)(\w+[-_])?(?<!(no|non|not|has|with)[-_])(sponsor(ed|ship)?|advert(isement|orial)?|ad)([-_]?(block|box|card|container|content|section|slot|unit|wrapper))?(\s|$)/i

/** Wraps each box that the markup, or a label at its top, marks as sponsored. Layout tables must be flat by now. */
export function markSponsorBoxes(document: Document): void {
  const total = wordsOf(document).length
  const boxes: Element[] = []
  walk(document, (element) => {
    const isSponsored =
      (BOX.test(element.name) || element.name === 'p') && (isNamed(element, total) || isLabelled(element, total))
    if (isSponsored) boxes.push(element)
    return !isSponsored && element.name !== 'table'
  })
  for (const box of boxes) {
    const wrapper = new Element(SPONSORED_TAG, {})
    replaceElement(box, wrapper)
    Object.assign(box, { parent: null, prev: null, next: null })
    appendChild(wrapper, box)
  }
}

function isNamed(element: Element, total: number): boolean {
  const { attribs } = element
  const isFlagged = ['data-sponsored', 'data-sponsor'].some((name) => name in attribs && attribs[name] !== 'false')
  if (!isFlagged && !SPONSOR_NAME.test(`${attribs.class ?? ''} ${attribs.id ?? ''} ${attribs['aria-label'] ?? ''}`))
    return false
  const words = wordsOf(element)
  const isOnlyLabel = sponsorLabel(words) === 'bare' && !find(element, ({ name }) => name === 'img')
  return !isOnlyLabel && words.length < total && !find(element, ({ name }) => name === 'h1')
}

/** A label opens the box, and nothing suggests that the box goes on past the advert. */
function isLabelled(box: Element, total: number): boolean {
  const label = box.name === 'p' ? undefined : openingOf(box)
  const kind = label && sponsorLabel(wordsOf(label))
  if (!label || !kind || (kind === 'tagged' && !/^h\d$/.test(label.name))) return false
  const { length } = wordsOf(box)
  if (length === wordsOf(label).length || length > MAX_SPONSORED) return false
  // A label can also open the cell that holds the whole issue.
  if (length === total || length > Math.max(SHORT_ADVERT, total * 0.6)) return false
  if (kind === 'likely' && !find(box, ({ name }) => name === 'a')) return false
  // The advert's own box is the one that holds the label and its text side by side.
  const filled = box.children.filter((child) =>
    isElement(child) ? wordsOf(child) : 'data' in child && child.data.trim(),
  )
  const [first] = filled
  if (filled.length < 2 || (isElement(first) && wordsOf(first) !== wordsOf(label))) return false
  const headings = selectAll(box, 'h1, h2, h3, h4, h5, h6, hr').filter((each) => wordsOf(each) !== wordsOf(label))
  const [heading] = headings
  if (!heading) return true
  const isOwnHeading = wordsOf(box).slice(wordsOf(label).length).trim().startsWith(wordsOf(heading))
  return (
    headings.length === 1 &&
    isOwnHeading &&
    !/^h[1r]$/.test(heading.name) &&
    !(/^h\d$/.test(label.name) && heading.name <= label.name)
  )
}

/** The innermost element that holds the first line of a box. */
function openingOf(box: Element): Element | undefined {
  const first = box.children.find((child) =>
    isElement(child) ? hasWords(child) : 'data' in child && child.data.trim(),
  )
  if (!isElement(first)) return undefined
  if (!BLOCKS.has(first.name))
    return isElement(first.next) || !first.next || /^\s*$/.test('data' in first.next ? first.next.data : '')
      ? first
      : undefined
  return BOX.test(first.name) ? (openingOf(first) ?? first) : first
}

const hasWords = (element: Element): boolean =>
  element.children.some((child) => (isElement(child) ? hasWords(child) : 'data' in child && /\S/.test(child.data)))
