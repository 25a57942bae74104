import type { DecodePiece } from '../types.ts'
import { isUnused, tagName } from './elements.ts'
import { plainCode } from './plain-code.ts'
import { attributeValue, decoded, textValue } from './text-value.ts'

// Tokenizer libraries step through a page one character at a time, in code that a build is too short to optimize. This
// one leaves the scanning to native searches, and reads a tag that repeats only once.

/** A start tag. It may be given many times, so its attributes are not to be changed. */
export interface StartTag {
  name: string
  attribs: Record<string, string>
  isSelfClosing: boolean
  /** How much of the source it takes. */
  length: number
}

/** Each of the first three returns `false` to stop reading. */
export interface TokenSink {
  /** `isNew` is false for a tag that was given before. */
  start(tag: StartTag, isNew: boolean): unknown
  end(name: string): unknown
  text(text: string): unknown
  /** Asked of the element that has just started. */
  holdsRawText(name: string): boolean
  /** Stop at markup whose meaning depends on more than the tokenizer knows. */
  isStrict?: boolean
  /** Given when the HTML is not yet decoded. */
  decode?: DecodePiece
}

const NAME = /[a-zA-Z][^ \t\n\f\r/>]*/y
const ATTRIBUTE =
  /[ \t\n\f\r/]*([^ \t\n\f\r/>][^ \t\n\f\r/>=]*)(?:[ \t\n\f\r]*=[ \t\n\f\r]*(?:"([^"]*)"?|'([^']*)'?|([^ \t\n\f\r>]*)))?/y
const COMMENT_END = /--!?>/g
const END_TAG = /<\/[a-z][a-z\d-]*>/y
/** CDATA is text in `<svg>`, and the other two can make a line break the first thing in a `<pre>`. */
const UNSURE = /<!\[CDATA|<\/>|&(?:#0*10|#x0*a|NewLine)/iy

const [BANG, SLASH, CLOSE, QUERY] = [33, 47, 62, 63] as const

/** Reads HTML as the standard's tokenizer does, without comments and declarations. Returns `false` if it was stopped. */
export function tokenize(html: string, sink: TokenSink, known: Map<string, StartTag> = new Map()): boolean {
  const { decode } = sink
  let done = 0
  for (let at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(at + 1, done))) {
    const next = html.charCodeAt(at + 1)
    const isStart = (next | 32) >= 97 && (next | 32) <= 122
    if (!isStart && next !== BANG && next !== QUERY && (next !== SLASH || at + 2 === html.length)) continue
    if (at > done && sink.text(textValue(html.slice(done, at), decode)) === false) return false
    const close = html.indexOf('>', at)
    if (close < 0) return !sink.isStrict
    if (next === SLASH && isAt(END_TAG, html, at)) {
      if (sink.end(tagName(html.slice(at + 2, close))) === false) return false
      done = close + 1
    } else if (next === SLASH && isAt(NAME, html, at + 2)) {
      // An end tag may have attributes too, which mean nothing.
      const tag = readStart(html, at + 1)
      if (!tag || sink.end(tag.name) === false) return false
      done = at + 1 + tag.length
    } else if (isStart) {
      const source = html.slice(at, close)
      const seen = known.get(source)
      const tag = seen ?? readStart(html, at, decode)
      if (!tag || sink.start(tag, !seen) === false) return false
      // A `>` in a value makes the tag longer than its key.
      if (!seen && tag.length === source.length + 1) known.set(source, tag)
      done = at + tag.length
      if (tag.name === 'pre' || sink.holdsRawText(tag.name)) done = readContent(html, done, tag, sink, known)
      if (done < 0) return false
    } else if (sink.isStrict && isAt(UNSURE, html, at)) return false
    else done = commentEnd(html, at, close)
  }
  return done >= html.length || sink.text(textValue(html.slice(done), decode)) !== false
}

function isAt(pattern: RegExp, html: string, at: number): boolean {
  pattern.lastIndex = at
  return pattern.test(html)
}

function readStart(html: string, start: number, decode?: DecodePiece): StartTag | undefined {
  isAt(NAME, html, start + 1)
  const name = tagName(html.slice(start + 1, NAME.lastIndex))
  const attribs: Record<string, string> = {}
  let at = NAME.lastIndex
  while (html.charCodeAt(at) !== CLOSE) {
    ATTRIBUTE.lastIndex = at
    const match = ATTRIBUTE.exec(html)
    if (!match) break
    at = ATTRIBUTE.lastIndex
    const key = (match[1] as string).toLowerCase()
    if (isUnused(name, key)) continue
    attribs[key] ??= attributeValue(match[2] ?? match[3] ?? match[4] ?? '', decode)
  }
  const close = html.indexOf('>', at)
  const isSelfClosing = close > at && html.charCodeAt(close - 1) === SLASH
  return close < 0 ? undefined : { name, attribs, isSelfClosing, length: close + 1 - start }
}

function commentEnd(html: string, start: number, close: number): number {
  const isEmpty = html.startsWith('<!-->', start) || html.startsWith('<!--->', start)
  if (isEmpty || !html.startsWith('<!--', start)) return close + 1
  COMMENT_END.lastIndex = start + 4
  return COMMENT_END.test(html) ? COMMENT_END.lastIndex : html.length
}

/** Reads raw text, or code that is only highlighted. Returns where to go on, or -1 to stop. */
function readContent(
  html: string,
  after: number,
  tag: StartTag,
  sink: TokenSink,
  known: Map<string, StartTag>,
): number {
  const { name } = tag
  let start = after
  if (name === 'pre' || name === 'textarea') {
    // A browser ignores a line break straight after these two tags.
    if (html[start] === '\n') start++
    else if (sink.isStrict && isAt(UNSURE, html, start)) return -1
  }
  if (name === 'pre') {
    const end = nextTag(html, start, '/?pre')
    const code = plainCode(html.slice(start, end))
    if (code === undefined) return start
    return tokenize(code, sink, known) ? end : -1
  }
  if (tag.isSelfClosing && !hasEndTag(html, start, name)) return start
  const end = nextTag(html, start, `/${name}`)
  const text = (name === 'title' || name === 'textarea' ? textValue : decoded)(html.slice(start, end), sink.decode)
  return text && sink.text(text) === false ? -1 : end
}

/** Whether the next tag of this name is an end tag. XHTML's `<script/>` has none, and must not swallow the page. */
export const hasEndTag = (html: string, from: number, name: string): boolean =>
  html[nextTag(html, from, `/?${name}`) + 1] === '/'

const tagPatterns = new Map<string, RegExp>()

function nextTag(html: string, from: number, name: string): number {
  const pattern = tagPatterns.get(name) ?? new RegExp(`<${name}[ \\t\\n\\f\\r/>]`, 'gi')
  tagPatterns.set(name, pattern)
  pattern.lastIndex = from
  return pattern.exec(html)?.index ?? html.length
}
