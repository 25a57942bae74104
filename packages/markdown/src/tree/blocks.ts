import type { BlockContent, Html, List, Paragraph, PhrasingContent, RootContent } from 'mdast'
import { noted } from './data.ts'
import { isPhrasing, isTidy, splitEdges, text, trimmed } from './phrasing.ts'

/** Ends the paragraph before it and leaves no trace, as an empty `<div>` does. */
export const BOUNDARY: Paragraph = { type: 'paragraph', children: [] }

export const htmlBlock = (value: string): Html => ({ type: 'html', value: `${value}\n` })

/** Wraps each run of phrasing in a paragraph. */
export function toBlocks(nodes: RootContent[]): BlockContent[] {
  const blocks: BlockContent[] = []
  let start = 0
  let hasWords = false
  for (let at = 0; at <= nodes.length; at++) {
    const node = at < nodes.length ? (nodes[at] as RootContent) : BOUNDARY
    if (isPhrasing(node)) {
      hasWords ||= !isBlank(node)
      continue
    }
    if (hasWords) blocks.push({ type: 'paragraph', children: trimmed(nodes.slice(start, at) as PhrasingContent[]) })
    if (node !== BOUNDARY) blocks.push(node as BlockContent)
    start = at + 1
    hasWords = false
  }
  return blocks
}

export const isBlank = (node: RootContent): boolean =>
  node === BOUNDARY || node.type === 'break' || (node.type === 'text' && !/[^\s\u200b]/.test(node.value))

/** Puts blocks on one line, for a place that takes nothing else, such as a heading. */
export function toPhrasing(nodes: RootContent[]): PhrasingContent[] {
  return trimmed(nodes.every(isPhrasing) ? nodes : flatten(nodes))
}

function flatten(nodes: RootContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (isPhrasing(node)) return [node]
    if (node.type === 'code') return [text(' '), { type: 'inlineCode', value: node.value }, text(' ')]
    if (node.type === 'math') return [text(' '), { type: 'inlineMath', value: node.value }, text(' ')]
    return [text(' '), ...('children' in node ? flatten(node.children) : []), text(' ')]
  })
}

/** Marks up the words in `nodes`. Markdown's marks cannot hold blocks, so they go inside each one. */
export function wrapPhrasing(
  nodes: RootContent[],
  wrap: (inner: PhrasingContent[]) => PhrasingContent[],
): RootContent[] {
  if (nodes.every(isPhrasing)) {
    if (isTidy(nodes)) return wrap(nodes)
    const { before, inner, after } = splitEdges(nodes)
    return inner.length ? [...before, ...wrap(inner), ...after] : before
  }
  return toBlocks(nodes).map((block) =>
    block.type === 'paragraph' ? { ...block, children: wrap(block.children) } : block,
  )
}

/** A bold line that names what follows it: a tab, a summary, a term. */
export function labelLine(nodes: RootContent[]): Paragraph[] {
  const children = toPhrasing(nodes).flatMap((node) => (node.type === 'strong' ? node.children : [node]))
  if (children.every(isBlank)) return []
  return [labelOf([{ type: 'strong', children }])]
}

/** A line that is not prose, and so never the page's description. */
export const labelOf = (children: PhrasingContent[]): Paragraph =>
  noted<Paragraph>({ type: 'paragraph', children }, { isLabel: true })

/** A tight list with bullets. */
export function listOf(items: RootContent[][]): List {
  const children = items.map((nodes) => ({ type: 'listItem' as const, children: toBlocks(nodes) }))
  return { type: 'list', ordered: false, spread: false, children }
}
