import type { Element, ParentNode } from 'domhandler'
import type { Nodes, Root } from 'mdast'
import { parentOf } from '../html/query.ts'
import { titleOf } from '../tree/title.ts'
import type { ConverterOptions, DecodePiece } from '../types.ts'
import { account } from './account.ts'
import { authorsTest } from './context.ts'
import { hashOf } from './letters.ts'
import { addNotes } from './notes.ts'
import { piecesOf } from './pieces.ts'
import { sourceGaps } from './source-prose.ts'
import { twinTextOf } from './twin-text.ts'
import type { AuditedBlock, AuditInput, Gap, GapKind, PageAudit, Piece, PlacedGap } from './types.ts'
import { wholePage } from './whole-page.ts'

/** What a tree was made from. A page of Markdown has no `html`. */
export interface Evidence {
  html?: string
  decode?: DecodePiece
  /** What the converter parsed of `html`, to save parsing it again. */
  parsed?: ParentNode
  /** What `piecesIn` gave for a plain audit, if it has run already. */
  pieces?: Piece[]
  /** The losses that the rules own up to. */
  admitted: Iterable<string>
  options: ConverterOptions
}

/** The rules' warnings that are gaps, with their samples in brackets. */
const ADMITTED: [GapKind, RegExp][] = [
  ['tabs', /^has tabs whose panels are not in the HTML \("(.*?)"/],
  ['math', /^has math whose TeX/],
]

/** A script, a frame, a custom element, or an empty box that waits to be filled. */
const MAY_DRAW = /<(script|noscript|i?frame|object|embed|\w+-)|<(div|main|section|article)\b[^<>]*>\s*<\//i

/** Whether the audit reports what this warning of the rules says. */
export const isAudited = (warning: string): boolean => ADMITTED.some(([, pattern]) => pattern.test(warning))

/** All of a page's text, block by block. */
export function piecesIn({ html, parsed, decode, options }: Omit<Evidence, 'admitted'>, input: AuditInput): Piece[] {
  const page = input.document
    ? { document: input.document }
    : html !== undefined && wholePage(html, input.isThorough ? undefined : parsed, decode)
  return page ? piecesOf(page, authorsTest(options, page.document)) : []
}

/** Holds a page's tree against the page, and puts the notes that `input` asks for into the tree. */
export function auditPage(tree: Root, evidence: Evidence, input: AuditInput): PageAudit & { notes?: Set<Nodes> } {
  const twin = twinTextOf(tree)
  const { html, options } = evidence
  const pieces = (input.isThorough || input.document ? undefined : evidence.pieces) ?? piecesIn(evidence, input)
  const { gaps: found, edges, excused, isAllEdges } = account(pieces, twin, Boolean(input.isThorough))
  const gaps = found.filter(({ sample }) => !options.stockTitles?.includes(sample))
  const pageText = (): string => pieces.map(({ runs }) => runs.map(({ text }) => text).join('')).join('')
  if (input.source) for (const gap of sourceGaps(input.source, twin.letters, pageText)) gaps.push(gap)

  const whole = (kind: GapKind, sample: string): PlacedGap => {
    const at = twin.letters.length
    return { kind, doubt: kind === 'empty' ? 'framed' : 'sure', hash: hashOf(kind), place: 0, size: 0, sample, at }
  }
  for (const warning of evidence.admitted) {
    for (const [kind, pattern] of ADMITTED) {
      const match = pattern.exec(warning)
      if (match && !gaps.some((gap) => gap.kind === kind)) gaps.push(whole(kind, match[1] ?? 'a formula'))
    }
  }
  const hasOnlyTitle = tree.children.length === (titleOf(tree) ? 1 : 0)
  // A page with a title and a template, and nothing that could draw more, lacks nothing.
  const isFinished = hasOnlyTitle && pieces.length > 1 && html !== undefined && !MAY_DRAW.test(html)
  if ((hasOnlyTitle && !isFinished) || (isAllEdges && edges.length && !hasImage(tree))) gaps.push(whole('empty', ''))

  const notes = input.note && addNotes(tree, twin, gaps, input.note)
  const blocks = input.isThorough ? blocksOf(pieces, gaps) : undefined
  return { gaps: gaps.map(withoutPlace), edges, excused, notes, blocks }
}

const hasImage = (node: Nodes): boolean => node.type === 'image' || ('children' in node && node.children.some(hasImage))

const withoutPlace = ({ at: _at, piece: _piece, ...gap }: PlacedGap): Gap => gap

function blocksOf(pieces: Piece[], gaps: PlacedGap[]): AuditedBlock[] {
  const byPiece = new Map(gaps.map((gap) => [gap.piece, withoutPlace(gap)]))
  return pieces.flatMap((piece) => {
    const { block, runs, reason } = piece
    const gap = byPiece.get(piece)
    const missing = new Set(piece.missing)
    const parts = runs.map((run) => ({ text: run.text, isMissing: missing.has(run) }))
    return gap || parts.length ? { tag: block?.name ?? 'div', selector: selectorOf(block), parts, reason, gap } : []
  })
}

/** The nearest name that a block or one above it has. */
function selectorOf(block: Element | undefined): string {
  for (let element = block, below = ''; element; element = parentOf(element)) {
    const { id, class: classes = '' } = element.attribs
    const name = classes.split(/\s+/).find((each) => /^[a-z_][\w-]*$/i.test(each))
    if (name) return `${element.name}.${name}${below}`
    if (id && /^[a-z_][\w-]*$/i.test(id)) return `#${id}${below}`
    below ||= ` ${element.name}`
  }
  return block?.name ?? 'body'
}
