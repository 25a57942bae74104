import { unicodeTest } from '../unicode.ts'

/** One piece of a written line. Only `text` is still to be escaped. */
export interface Piece {
  kind: 'text' | 'literal' | 'code' | 'mark'
  value: string
  isInLink?: boolean
}

/** Emphasis, bold or strike-through, by the places of its two marks among the pieces. */
export interface Span {
  type: 'emphasis' | 'strong' | 'delete'
  open: number
  close: number
  /** It stands in another of its type, which its marks could close. */
  isNested: boolean
}

const MARKS = { emphasis: ['*', '_'], strong: ['**'], delete: ['~~'] }
const TAGS = { emphasis: 'em', strong: 'strong', delete: 'del' }

// Parsers disagree on whether a symbol or an emoji is punctuation, so each test takes the reading that is safe in all.
const mayBePunctuation = unicodeTest(String.raw`[\p{P}\p{S}\ud800-\udfff]`)
const isBoundary = unicodeTest(String.raw`^$|[ \n\u00a0\u3000!-/:-@[-\x60{-~\p{P}]`)
const OPENING_PUNCTUATION = /^[\u2018-\u201f\u2026\u3001-\u303f\uff01-\uff0f\uff1a-\uff1f\uff3b-\uff3d\uff61-\uff65]+/
const CLOSING_PUNCTUATION =
  /[\u2018-\u201f\u2026\u3001-\u303f\uff01-\uff0f\uff1a-\uff1f\uff3b-\uff3d\uff61-\uff65]{1,20}$/

/** Gives each span marks that parse where it stands, else HTML tags. Outer spans come first in `spans`. */
export function chooseMarks(pieces: Piece[], spans: Span[]): void {
  for (const span of spans) {
    const open = pieces[span.open] as Piece
    const close = pieces[span.close] as Piece
    const pick = (): string | undefined =>
      span.isNested ? undefined : MARKS[span.type].find((mark) => fits(mark, pieces, span))
    const mark = pick() ?? (movePunctuationOut(pieces, span) ? pick() : undefined)
    open.value = mark ?? `<${TAGS[span.type]}>`
    close.value = mark ?? `</${TAGS[span.type]}>`
  }
}

/** The piece beside `at`. A mark that is not chosen yet has the value `<`, which is safe for any choice. */
function beside(pieces: Piece[], at: number, step: 1 | -1): Piece | undefined {
  let near = at + step
  while (pieces[near]?.value === '') near += step
  return pieces[near]
}

function fits(mark: string, pieces: Piece[], { open, close }: Span): boolean {
  const side = (at: number, inward: 1 | -1): boolean => {
    const outerPiece = beside(pieces, at, -inward as 1 | -1)
    const innerPiece = beside(pieces, at, inward)
    const outer = outerPiece?.value.at(inward === 1 ? -1 : 0) ?? ''
    const inner = innerPiece?.value.at(inward === 1 ? 0 : -1) ?? ''
    const joins = (piece: Piece | undefined): boolean => piece?.kind === 'mark' && piece.value[0] === mark[0]
    if (inner === '' || /\s/.test(inner) || joins(outerPiece) || joins(innerPiece)) return false
    // GFM would take an underscore for part of an email address.
    if (mark === '_' && innerPiece?.value.includes('@')) return false
    return isBoundary(outer) || (mark !== '_' && !mayBePunctuation(inner))
  }
  return side(open, 1) && side(close, -1)
}

/** `**注意：**文` is not bold in CommonMark, and `**注意**：文` is. */
function movePunctuationOut(pieces: Piece[], { open, close }: Span): boolean {
  const [before, first, last, after] = [open - 1, open + 1, close - 1, close + 1].map((at) => pieces[at])
  let hasMoved = false
  const opening = first?.kind === 'text' && OPENING_PUNCTUATION.exec(first.value)?.[0]
  if (opening && opening !== first.value && before?.kind === 'text' && !isBoundary(before.value.slice(-1))) {
    before.value += opening
    first.value = first.value.slice(opening.length)
    hasMoved = true
  }
  const closing = last?.kind === 'text' && CLOSING_PUNCTUATION.exec(last.value)?.[0]
  if (closing && closing !== last.value && after?.kind === 'text' && !isBoundary(after.value.charAt(0))) {
    after.value = closing + after.value
    last.value = last.value.slice(0, -closing.length)
    hasMoved = true
  }
  return hasMoved
}
