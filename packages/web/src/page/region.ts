import { BLOCKS, closest, isElement, matcherFor, select, selectAll } from '@pagetwin/markdown'
import type { AnyNode, Element, ParentNode, Text } from 'domhandler'
import { removeElement } from 'domutils'
import { isRich, looksLikeClutter, textLength } from './clutter.ts'

const MAIN = 'main, [role=main]'
const WRAPPERS = /^(div|header|center|table|tbody|tr|td)$/

/** The part of a page around the text that Readability kept, cleared of the clutter that it dropped. */
export function contentRegion(body: ParentNode, kept: Text[]): ParentNode {
  const holders = holdersOf(kept)
  const core = commonAncestor(body, holders)
  const landmark = landmarkFor(body, core)
  // Sections side by side are one document, though Readability may favour one of them.
  const section = isElement(core) ? closest(core, isOneOfSections) : undefined
  // A page that is one long list of links has no prose, and Readability settles for a scrap.
  const isScrap = kept.reduce((sum, { data }) => sum + data.trim().length, 0) < Math.min(200, textLength(body) / 20)
  const region = landmark ?? (isScrap ? body : (section?.parent ?? core))
  prune(region, holders, !landmark && !isScrap)
  return region
}

const isSection = (element: Element) =>
  element.name === 'section' || Boolean(element.attribs.class && select(element, 'h2, h3'))

const isLike = (element: Element, other: AnyNode) =>
  isElement(other) && other !== element && other.name === element.name && other.attribs.class === element.attribs.class

/** A section, or a block with a heading that has the class of another such block beside it. */
const isOneOfSections = (element: Element) =>
  element.name === 'section' ||
  (isSection(element) &&
    Boolean(element.parent?.children.some((other) => isLike(element, other) && isSection(other as Element))))

/** The pieces of text, and every element that holds one. */
function holdersOf(kept: Text[]): Set<AnyNode> {
  const holders = new Set<AnyNode>()
  for (const text of kept) {
    for (let node: AnyNode | null = text; node && !holders.has(node); node = node.parent) holders.add(node)
  }
  return holders
}

/** It stops above a lone paragraph or list, whose neighbours are content too. */
function commonAncestor(parent: ParentNode, holders: Set<AnyNode>): ParentNode {
  const [only, another] = parent.children.filter((child) => holders.has(child))
  const isContainer = isElement(only) && !/^(p|h[1-6]|ul|ol|dl|pre|blockquote|a)$/.test(only.name)
  const isData = isElement(only) && only.name === 'table' && isRich(only)
  return isContainer && !isData && !another ? commonAncestor(only, holders) : parent
}

/** Readability picks the best run of prose. Where the page marks its content, all of that is taken. */
function landmarkFor(body: ParentNode, core: ParentNode): ParentNode | undefined {
  const around = (selector: string) => (isElement(core) ? closest(core, matcherFor(selector)) : undefined)
  const [article, main] = [around('article'), around(MAIN) ?? select(body, MAIN)]
  const [titled, another] = selectAll(body, 'article').filter((each) => select(each, 'h1'))
  const isWhole = article && (select(article, 'h1') || selectAll(main ?? body, 'article').length === 1)
  if (isWhole && (around(MAIN) || !main)) return article
  // On a page of links, Readability settles for any prose, even a footer's.
  if (main && textLength(main) > 0) return main
  return another ? undefined : titled
}

/** With no landmark, a wrapper at the edge of the content needs no telling name to be dropped. */
function prune(parent: ParentNode, holders: Set<AnyNode>, trimsEdges: boolean): void {
  const children = [...parent.children]
  const first = children.findIndex((child) => holders.has(child))
  const last = children.findLastIndex((child) => holders.has(child))
  for (const [at, child] of children.entries()) {
    if (!isElement(child) || child.name === 'pre') continue
    const isAtEdge = trimsEdges && first >= 0 && (at < first || at > last) && WRAPPERS.test(child.name)
    const isStray = isAtEdge && !isRich(child) && textLength(child) > 0 && !isOneOfSections(child)
    if (!holders.has(child) && BLOCKS.has(child.name) && (isStray || looksLikeClutter(child))) removeElement(child)
    else if (child.name !== 'table' || !isRich(child)) prune(child, holders, false)
  }
}
