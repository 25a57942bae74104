import { compile } from 'css-select'
import type { AnyNode, Element, ParentNode } from 'domhandler'

export type Matcher = (element: Element) => boolean

const matchers = new Map<string, Matcher>()

export const isElement = (node: AnyNode | null | undefined): node is Element =>
  (node as Element | null | undefined)?.attribs !== undefined

/** The compiled form of a CSS selector. It throws for one that does not parse. */
export function matcherFor(selector: string): Matcher {
  let matcher = matchers.get(selector)
  if (!matcher) {
    matcher = compile<AnyNode, Element>(selector)
    matchers.set(selector, matcher)
  }
  return matcher
}

export const matches = (element: Element, selector: string): boolean => matcherFor(selector)(element)

export function find(parent: ParentNode, test: Matcher): Element | undefined {
  const { children } = parent
  for (let at = 0; at < children.length; at++) {
    const child = children[at]
    if (!isElement(child)) continue
    const found = test(child) ? child : find(child, test)
    if (found) return found
  }
  return undefined
}

/** Calls `visit` for each element in document order. Returning `false` skips the element's children. */
export function walk(parent: ParentNode, visit: (element: Element) => unknown): void {
  const { children } = parent
  for (let at = 0; at < children.length; at++) {
    const child = children[at]
    if (isElement(child) && visit(child) !== false) walk(child, visit)
  }
}

/** The matches that are not inside another match. */
export function findOutermost(parent: ParentNode, test: Matcher): Element[] {
  const found: Element[] = []
  walk(parent, (element) => !(test(element) && found.push(element)))
  return found
}

export const select = (parent: ParentNode, selector: string): Element | undefined => find(parent, matcherFor(selector))

export function selectAll(parent: ParentNode, selector: string): Element[] {
  const test = matcherFor(selector)
  const found: Element[] = []
  walk(parent, (element) => {
    if (test(element)) found.push(element)
  })
  return found
}

export const parentOf = (element: Element): Element | undefined =>
  isElement(element.parent) ? element.parent : undefined

export function closest(element: Element | undefined, test: Matcher): Element | undefined {
  let current = element
  while (current && !test(current)) current = parentOf(current)
  return current
}

/** The element beside this one, with nothing but white space between them. */
export function sibling(element: Element, side: 'prev' | 'next'): Element | undefined {
  const near = element[side]
  const node = near?.type === 'text' && !near.data.trim() ? near[side] : near
  return isElement(node) ? node : undefined
}

/** All of the text under a node, as it stands. */
export function rawText(node: AnyNode): string {
  if (node.type === 'text') return node.data
  return 'children' in node ? node.children.map(rawText).join('') : ''
}
