import { unicodePattern, unicodeTest } from '../unicode.ts'

/** Where a piece of text stands. */
export interface Surroundings {
  /** The whole run as it will be written, before any escapes. */
  line: string
  /** The run has emphasis or strike-through of its own, which a stray mark in the text could pair with. */
  hasMarks: boolean
  /** A paragraph, where a line's first characters can start a block. */
  isBlock: boolean
  /** Answers that hold for the whole run, kept so that a long one is scanned once. */
  facts?: Map<string, boolean | number>
}

/** Whether the match at `at` in the run would be misread. */
type Test = (at: number, match: string, around: Surroundings) => boolean

const SPECIAL = /[\\`<&$[\]!(:]|\*+|_+|~+/g
const MAYBE_SPECIAL = /[\\`<&$[\]*_~]|!$|^[(:]/
const BLOCK_START =
  /(?:#{1,6}(?= |\n|$)|>|[-+*](?= |\n|$)|\d{1,9}[.)](?= |\n|$)|~~~|\$\$|[-=_*|:][-=_*|: ]*\\?(?=\n|$))/y
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/
const isWord = unicodeTest(String.raw`[\p{L}\p{N}]`)

const isSpace = (character: string): boolean => character === '' || /\s/.test(character)

const looksLike =
  (pattern: RegExp): Test =>
  (at, _, { line }) => {
    pattern.lastIndex = at
    return pattern.test(line)
  }

function fact<Value extends boolean | number>(around: Surroundings, name: string, find: () => Value): Value {
  around.facts ??= new Map()
  const { facts } = around
  if (!facts.has(name)) facts.set(name, find())
  return facts.get(name) as Value
}

/** `*`, `_` and `~` mean something only where one can open and a later one can close. */
function isMark(opening: string, closing: string): Test {
  const [openingIn, closes] = [unicodePattern(opening), unicodeTest(closing)]
  return (at, match, around) => {
    const { line } = around
    const before = line.charAt(at - 1)
    const after = line.charAt(at + match.length)
    if (isSpace(before) && isSpace(after)) return false
    if (match[0] === '_' && isWord(before) && isWord(after)) return false
    const isPaired = (): boolean => {
      const opener = openingIn(line).exec(line)
      return opener !== null && closes(line.slice(opener.index + opener[0].length))
    }
    const touchesMark = /[*_~]/.test(before + after)
    return (around.hasMarks && touchesMark) || fact(around, match.charAt(0), isPaired)
  }
}

const startsTag = looksLike(/<(?:[A-Za-z/!?]|[^\s<>]{1,256}@)/y)

/** For each character that can be misread, when it would be. */
const TESTS: Record<string, Test> = {
  '\\': (at, _, { line }) => ASCII_PUNCTUATION.test(line.charAt(at + 1)) || line.charAt(at + 1) === '\n',
  '`': () => true,
  '*': isMark(String.raw`\*(?=[^\s*])`, String.raw`[^\s*]\*|^\*`),
  _: isMark(String.raw`(?<![\p{L}\p{N}_])_+(?=[^\s_])`, String.raw`[^\s_]_+(?![\p{L}\p{N}_])`),
  '~': isMark(String.raw`~(?=[^\s~])`, String.raw`[^\s~]~|^~`),
  '<': (at, match, around) =>
    startsTag(at, match, around) &&
    (at === 0 || around.line[at - 1] === '\n' || at < fact(around, '>', () => around.line.lastIndexOf('>'))),
  '&': looksLike(/&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[A-Za-z][A-Za-z\d]{1,31});/y),
  // As in Pandoc and on GitHub: `$x$` is math, and `$5 and $10` is not.
  $: looksLike(/\$(?=[^\s$](?:[^$\n]{0,500}[^\s$])?\$(?![\w{(]))/y),
  '[': (at, match, around) => looksLike(/\[\^/y)(at, match, around) || (at === 0 && startsBlock(at, match, around)),
  '(': (at, _, { line }) => line[at - 1] === ']',
  ':': (at, _, { line }) =>
    at > 0 && line[at - 1] === ']' && /(^|\n)\[\^[^\]]*\]$/.test(line.slice(Math.max(0, at - 40), at)),
}

/** A definition, a task's box, an alert's marker. */
const startsBlock = looksLike(/\[(?:[^\]]{0,1000}\]:|[ xX]\]|![A-Za-z]+\])/y)

/** Escapes `value`, which stands at `start` in its run, with a backslash only where it would be misread. */
export function escapePiece(value: string, start: number, around: Surroundings, isInLink: boolean): string {
  const isLineStart = around.isBlock && (start === 0 || around.line[start - 1] === '\n')
  const blockAt = isLineStart ? blockMarkAt(value, start, around.line) : -1
  if (blockAt < 0 && !MAYBE_SPECIAL.test(value))
    return isInLink ? value : guardAutolinks(value, start + value.length, around)
  const hasLooseBrackets = isInLink && !isBalanced(value)
  const escaped = value.replace(SPECIAL, (match: string, at: number) => {
    const character = match.charAt(0)
    const isUnsafe =
      at === blockAt ||
      (hasLooseBrackets && (character === '[' || character === ']')) ||
      (character === '!' && at === value.length - 1 && around.line[start + at + 1] === '[') ||
      TESTS[character]?.(start + at, match, around)
    return isUnsafe ? `\\${character}`.repeat(match.length) : match
  })
  const needsBlockEscape = blockAt >= 0 && !/[*_~$:]/.test(value.charAt(blockAt))
  const result = needsBlockEscape ? `${escaped.slice(0, blockAt)}\\${escaped.slice(blockAt)}` : escaped
  return isInLink ? result : guardAutolinks(result, start + value.length, around)
}

/** Where in `value` the character stands that would start a block, or -1. */
function blockMarkAt(value: string, start: number, line: string): number {
  BLOCK_START.lastIndex = start
  const match = BLOCK_START.exec(line)?.[0]
  if (!match) return -1
  const at = /^\d/.test(match) ? match.length - 1 : 0
  return at < value.length ? at : -1
}

function isBalanced(value: string): boolean {
  let depth = 0
  for (const [bracket] of value.matchAll(/[[\]]/g)) {
    depth += bracket === '[' ? 1 : -1
    if (depth < 0) return false
  }
  return depth === 0 && !value.startsWith('^') && !value.includes('[^')
}

/** GFM reads a bare URL up to the next space, escapes and markup included. Such a one must not be seen as a URL. */
function guardAutolinks(escaped: string, end: number, { line, isBlock }: Surroundings): string {
  if (!escaped.includes('://') && !escaped.includes('www.')) return escaped
  return escaped.replace(/(?:https?:\/\/|www\.)\S*/gi, (url: string, at: number) => {
    const runsIntoMarkup = at + url.length === escaped.length && !/^[*_~]*(\s|$)/.test(line.slice(end, end + 8))
    // In a table, `|` is escaped later.
    const hasEscape = url.includes('\\') || (!isBlock && url.includes('|'))
    return hasEscape || runsIntoMarkup ? url.replace(/(?<=https?):(?=\/\/)|(?<=www)\./gi, '\\$&') : url
  })
}

/** Plain text as one line of Markdown that reads back the same. Set `isBlock` if it starts a line. */
export function escapeText(text: string, options: { isInLink?: boolean; isBlock?: boolean } = {}): string {
  const line = text.replace(/\s+/g, ' ').trim()
  const around: Surroundings = { line, hasMarks: false, isBlock: Boolean(options.isBlock) }
  return escapePiece(line, 0, around, Boolean(options.isInLink))
}

/** Escapes what a link's address, its title or a fence's info would have decoded. */
export const escapeLiteral = (value: string): string => value.replace(/\\(?=[!-/:-@[-`{-~]|$)|&(?=#?\w+;)/g, '\\$&')
