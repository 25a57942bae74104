import type { Link as LinkNode, Root } from 'mdast'
import type { Link } from '../links/classify.ts'
import { type Line, lineOf, maskOf, type Range, rangesOf, visitLines } from './line.ts'
import {
  FORWARD_HEADER,
  MENU_LABEL,
  NETWORK_LABEL,
  NOTICE,
  SHARE_INTRO,
  SHARE_LABEL,
  SUBSCRIPTION_LABEL,
  SUBSCRIPTION_WORDS,
  TO_THE_READER,
  VAGUE_LABEL,
} from './phrases.ts'

/** A sentence, a line or an item of a menu, with what ends it. */
const SEGMENT = /[^\n]+?(?:[.!?](?: +|$)\n?|[。！？]| ?(?<!\*)[|·•](?!\*) ?| [–—-] (?=[A-Z])|\n|$)/g
const EDGE_SEPARATORS = /^[ \n|·•–—-]+|(?<![ \n|·•–—-])[ \n|·•–—-]+$/g
/** Anything longer is the author's own sentence, and loses only the link. */
const MAX_NOTICE = 200

type KindOf = (node: LinkNode) => Link['kind']

interface Segment {
  range: Range
  text: string
  links: { label: string; kind: Link['kind']; range: Range }[]
}

/** Removes "view in browser", share bars, unsubscribe links and the sentences that exist for them. */
export function dropBoilerplate(root: Root, kindOf: KindOf): void {
  visitLines(root, (line) => {
    if (!('children' in line.block)) return
    const isProse = line.block.type === 'paragraph'
    const ranges = isShareBar(line, kindOf)
      ? [[0, line.text.length] as Range]
      : [...rangesOf(line.text, FORWARD_HEADER), ...notices(segmentsOf(line, kindOf), isProse)]
    if (ranges.length === 0) return
    line.cut(ranges)
    const rest = lineOf(line.block)
    rest.cut(/[\p{L}\p{N}\ufffc]/u.test(rest.text) ? rangesOf(rest.text, EDGE_SEPARATORS) : [[0, rest.text.length]])
  })
}

function segmentsOf({ text, links, code }: Line, kindOf: KindOf): Segment[] {
  // Marks inside a link or code end no sentence.
  const isInside = maskOf(text, [...links.map(({ range }) => range), ...code])
  const masked = text.replace(/[.!?|·•–—\n-]/g, (mark, at) => (isInside[at] && isInside[at + 1] ? '_' : mark))
  const isCode = maskOf(text, code)
  let next = 0
  return rangesOf(masked, SEGMENT).map((range) => {
    const own: Segment['links'] = []
    for (let link = links[next]; link && link.range[0] < range[1]; link = links[++next]) {
      own.push({ label: text.slice(...link.range), kind: kindOf(link.node), range: link.range })
    }
    return { range, text: isCode[range[0]] ? '' : text.slice(...range).trim(), links: own }
  })
}

function notices(segments: Segment[], isProse: boolean): Range[] {
  const own = segments.map((segment) => unwanted(segment, isProse))
  return segments.flatMap(({ range, text, links }, at) => {
    // "Trouble viewing this email? Click here." and "Too many emails? Unsubscribe."
    const before = segments[at - 1]?.text ?? ''
    const isAnswer = links.length > 0 && before.endsWith('?') && NOTICE.test(before)
    const isQuestion = text.endsWith('?') && own[at + 1]?.length && (TO_THE_READER.test(text) || text.length < 30)
    return (isAnswer || isQuestion) && text.length <= MAX_NOTICE ? [range] : (own[at] ?? [])
  })
}

function unwanted({ range, text, links }: Segment, isProse: boolean): Range[] {
  const labels = links.map(({ label }) => label)
  const beside = wordsBeside(text, labels)
  const isBare = !/\p{L}/u.test(beside.replace(/\b(or|and)\b/g, ''))
  const isToReader = TO_THE_READER.test(beside)
  const own = links.filter(({ label, kind }) => {
    if (VAGUE_LABEL.test(label) && SUBSCRIPTION_WORDS.test(beside)) return true
    // In other prose, a link called "unsubscribe" may lead to an article on the subject.
    if (SUBSCRIPTION_LABEL.test(label)) return kind !== 'public' || isBare || isToReader
    if (kind === 'share') return isBare || /^\W*(please )?(share|tweet|forward)\b/i.test(text)
    return kind === 'subscription' ? isBare || isToReader || /^http/.test(label) : isBare && MENU_LABEL.test(label)
  })
  if (beside.length > MAX_NOTICE) return own.map((link) => link.range)
  const isLabel = SUBSCRIPTION_LABEL.test(beside) && (links.length > 0 || !/[.!?]$/.test(text))
  if (isProse && (NOTICE.test(text) || isLabel)) return [range]
  if (own.length === 0) return []
  return isBare && own.length < links.length ? own.map((link) => link.range) : [range]
}

const wordsBeside = (text: string, labels: string[]): string =>
  (labels.length > 20 ? text : labels.reduce((rest, label) => rest.replace(label, ''), text)).trim()

/** A line of nothing but share links, or the words that introduce one. */
function isShareBar({ text, links, block }: Line, kindOf: KindOf): boolean {
  if (block.type === 'tableCell' || links.length > 20) return false
  const beside = wordsBeside(
    text,
    links.map(({ range }) => text.slice(...range)),
  )
  const words = beside.replace(/[\s|·•,/]+/g, ' ').trim()
  const hasIntro = SHARE_INTRO.test(words) || (links.length > 0 && /^share$/i.test(words))
  if (!hasIntro && (links.length === 0 || /[\p{L}\p{N}]/u.test(words))) return false
  return links.every(({ node, range }) => {
    const [label, kind] = [text.slice(...range), kindOf(node)]
    // A working link to the sender's profile is content. With its target hidden, only a stray word would be left.
    return kind === 'share' || SHARE_LABEL.test(label) || (NETWORK_LABEL.test(label) && (hasIntro || kind !== 'public'))
  })
}
