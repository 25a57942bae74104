import type { AnyNode, Element } from 'domhandler'
import { BLOCKS, setOf } from './elements.ts'
import { isElement } from './query.ts'

export const PRIVATE_USE: RegExp = /[\ue000-\uf8ff]|[\udb80-\udbff][\udc00-\udfff]/g
const SHOWS_NO_TEXT = setOf('svg script style template')

/** An icon font draws these characters. Without that font they mean nothing. */
export const withoutGlyphs = (text: string): string => text.replace(PRIVATE_USE, '')

/** The first or the last character of a node's text, if it has any. */
export function edgeOf(node: AnyNode, side: 'first' | 'last'): string {
  if (node.type === 'text') return node.data.at(side === 'first' ? 0 : -1) ?? ''
  if (!isElement(node) || SHOWS_NO_TEXT.has(node.name)) return ''
  if (node.name === 'br' || BLOCKS.has(node.name)) return ' '
  const step = side === 'first' ? 'next' : 'prev'
  for (let child = side === 'first' ? node.firstChild : node.lastChild; child; child = child[step]) {
    const edge = edgeOf(child, side)
    if (edge) return edge
  }
  return ''
}

/** The character that stands beside an element on its line. */
export function beside(element: Element, side: 'prev' | 'next'): string {
  for (let inner: Element | undefined = element; inner; ) {
    let steps = 0
    // A long row of icons must not be searched once for each of them.
    for (let near = inner[side]; near && steps++ < 8; near = near[side]) {
      const edge = edgeOf(near, side === 'prev' ? 'last' : 'first')
      if (edge) return edge
    }
    const parent: AnyNode | null = inner.parent
    inner = isElement(parent) && !BLOCKS.has(parent.name) ? parent : undefined
  }
  return ''
}

const MANY = 32
/** How many nodes with no text `shortText` passes before it gives up. */
const MAX_EMPTY = 200

/** Each of an element's children may ask the same of it, which for a long row would take the square of its length. */
function remembered(test: (element: Element) => boolean): (element: Element) => boolean {
  const known = new WeakMap<Element, boolean>()
  return (element) => {
    if (element.children.length < MANY) return test(element)
    if (!known.has(element)) known.set(element, test(element))
    return known.get(element) as boolean
  }
}

const holdsText = remembered(({ children }) => children.some(hasText))

/** Whether a node shows any text. */
export function hasText(node: AnyNode): boolean {
  if (node.type === 'text') return /[^\s\u200b]/.test(withoutGlyphs(node.data))
  return isElement(node) && !SHOWS_NO_TEXT.has(node.name) && holdsText(node)
}

/** Whether an element holds text that is in none of its child elements, as a sentence does. */
export const hasOwnText: (element: Element) => boolean = remembered(({ children }) =>
  children.some((child) => child.type === 'text' && hasText(child)),
)

/** A node's text on one line. It stops a little past `limit`, so that asking about a large element is cheap. */
export function shortText(node: AnyNode, limit: number): string {
  let text = ''
  let steps = 0
  const read = (inner: AnyNode): void => {
    if (inner.type === 'text') text = (text + inner.data).replace(/\s+/g, ' ')
    else if (isElement(inner) && !SHOWS_NO_TEXT.has(inner.name)) {
      for (
        let child = inner.firstChild;
        child && text.length <= limit + 2 && steps++ < limit + MAX_EMPTY;
        child = child.next
      )
        read(child)
    }
  }
  read(node)
  return withoutGlyphs(text).trim()
}

/** The words of a class list, whether they are joined by `-`, by `_` or by their case. */
export const classWords = (classes = ''): string[] =>
  classes
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/)
