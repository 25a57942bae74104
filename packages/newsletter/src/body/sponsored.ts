import { type Handler, plainText, visit } from '@pagetwin/markdown'
import type { Blockquote, Heading, Nodes, Parents, Root, RootContent } from 'mdast'
import { MAX_SPONSORED, sponsorLabel } from '../sponsor-labels.ts'
import { linksIn } from './links.ts'

const BOX_DATA = { isSponsored: true }

/** Keeps a sponsored box together through conversion. No such quote is ever written. */
export const sponsoredBox: Handler = (element, { children }) =>
  ({ type: 'blockquote', data: BOX_DATA, children: children(element) }) as Blockquote

const isBox = (node: Nodes): node is Blockquote => node.type === 'blockquote' && 'isSponsored' in (node.data ?? {})

const labelOf = (node: Nodes | undefined) =>
  node?.type === 'heading' || node?.type === 'paragraph' ? sponsorLabel(plainText([node])) : undefined

/** Moves every advert whose end is certain under one last heading, and says whether the issue has any advert. */
export function gatherSponsored(root: Root): boolean {
  const adverts: RootContent[][] = []
  const kept: RootContent[] = []
  let hasLabel = false
  for (let at = 0; at < root.children.length; ) {
    const node = root.children[at] as RootContent
    const end = at > 0 ? advertEnd(root.children, at) : undefined
    const blocks = root.children.slice(at, end ?? at + 1)
    if (end) adverts.push(blocks.flatMap((block): RootContent[] => (isBox(block) ? block.children : [block])))
    else kept.push(node.type === 'heading' && at > 0 && labelOf(node) === 'bare' ? asLabel(node) : node)
    if (!end && 'children' in node) liftBoxes(node, adverts)
    hasLabel ||= at > 0 && /bare|plain/.test(labelOf(node) ?? '')
    at += blocks.length
  }
  const moved = adverts.flatMap(underOneHeading)
  const heading: Heading = { type: 'heading', depth: 2, children: [{ type: 'text', value: 'Sponsored' }] }
  root.children = moved.length ? [...kept, heading, ...moved] : kept
  return hasLabel || moved.length > 0
}

/** Where the advert that starts at a block ends, if one starts there and its end is certain. */
function advertEnd(blocks: RootContent[], start: number): number | undefined {
  const first = blocks[start] as RootContent
  const label = labelOf(first)
  if (isBox(first) || (label === 'tagged' && first.type === 'paragraph' && !isOnlyLink(first))) return start + 1
  if (label === 'bare' && blocks[start + 1] && isBox(blocks[start + 1] as Nodes)) return start + 2
  if (!label) return undefined
  const end = sectionEnd(blocks, start)
  if (end === undefined || end === start + 1) return undefined
  if (label === 'likely')
    return first.type === 'heading' && isPartnerSection(blocks.slice(start, end)) ? end : undefined
  if (first.type === 'heading') return end
  // A label that is no heading has no section. It covers the one block that is left, or all between two rules.
  const isBetweenRules = blocks[start - 1]?.type === 'thematicBreak' && blocks[end]?.type === 'thematicBreak'
  return isBetweenRules || end === start + 2 ? end : undefined
}

/** The next rule or heading that is not under the block at `start`, if it is near. */
function sectionEnd(blocks: RootContent[], start: number): number | undefined {
  const first = blocks[start] as RootContent
  let length = 0
  for (let at = start + 1; length <= MAX_SPONSORED; at++) {
    const block = blocks[at]
    if (!block || block.type === 'thematicBreak') return at
    if (block.type === 'heading' && (first.type !== 'heading' || block.depth <= first.depth)) return at
    length += plainText([block]).length + 1
  }
  return undefined
}

function isPartnerSection(blocks: RootContent[]): boolean {
  return !/presented/i.test(plainText(blocks.slice(0, 1))) && linksIn({ type: 'root', children: blocks }).length > 0
}

/** A linked headline that is tagged as sponsored has its text in the blocks after it. */
const isOnlyLink = ({ children }: Parents): boolean => children.length === 1 && children[0]?.type !== 'text'

function liftBoxes(parent: Parents, adverts: RootContent[][]): void {
  parent.children = parent.children.filter((node) => {
    if (isBox(node)) adverts.push(node.children)
    else if ('children' in node) liftBoxes(node, adverts)
    return !isBox(node)
  }) as never
}

/** An advert that stays must not pass for the section of adverts. */
const asLabel = ({ children }: Heading): RootContent => ({
  type: 'paragraph',
  children: [{ type: 'strong', children: children.flatMap((node) => (node.type === 'strong' ? node.children : node)) }],
})

function underOneHeading(blocks: RootContent[]): RootContent[] {
  const hasMore = (node: RootContent) => 'children' in node && node.children.some(({ type }) => /link|image/.test(type))
  const kept = blocks.filter((node) => labelOf(node) !== 'bare' || hasMore(node))
  for (const block of kept) {
    visit(block, (node) => {
      if (node.type === 'heading' && node.depth < 3) node.depth = 3
    })
  }
  return kept
}
