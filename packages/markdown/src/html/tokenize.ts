import type { DecodePiece } from '../types.ts'
import { BLOCKS, INLINE, setOf } from './elements.ts'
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

export interface TokenSink {
  /** `isNew` is false for a tag that was given before. Returns `false` to stop reading. */
  start(tag: StartTag, isNew: boolean): unknown
  end(name: string): void
  text(text: string): void
  /** In `<svg>` and `<math>`, no element holds raw text. */
  isInForeignContent(): boolean
  /** Given when the HTML is not yet decoded. */
  decode?: DecodePiece
}

const NAME = /[a-zA-Z][^ \t\n\f\r/>]*/y
const ATTRIBUTE =
  /[ \t\n\f\r/]*([^ \t\n\f\r/>][^ \t\n\f\r/>=]*)(?:[ \t\n\f\r]*=[ \t\n\f\r]*(?:"([^"]*)"?|'([^']*)'?|([^ \t\n\f\r>]*)))?/y
const COMMENT_END = /--!?>/g
const RAW_TEXT = setOf('script style title textarea xmp iframe noembed noframes')
/** One string for each name, which compares faster than its many copies. */
const COMMON_NAMES = new Map([...BLOCKS, ...INLINE, 'path'].map((name) => [name, name]))
const rawTextEnds = new Map<string, RegExp>()

const [BANG, SLASH, CLOSE, QUERY] = [33, 47, 62, 63] as const

/** Reads HTML as the standard's tokenizer does. Comments and declarations are passed over. */
export function tokenize(html: string, sink: TokenSink): void {
  const known = new Map<string, StartTag>()
  const { decode } = sink
  let done = 0
  for (let at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(at + 1, done))) {
    const next = html.charCodeAt(at + 1)
    const isStart = (next | 32) >= 97 && (next | 32) <= 122
    if (!isStart && next !== BANG && next !== QUERY && (next !== SLASH || at + 2 === html.length)) continue
    if (at > done) sink.text(textValue(html.slice(done, at), decode))
    const close = html.indexOf('>', at)
    if (close < 0) return
    if (!isStart) {
      done = next === SLASH ? readEnd(html, at, close, sink) : commentEnd(html, at, close)
      continue
    }
    const source = html.slice(at, close)
    let tag = known.get(source)
    const isNew = !tag
    if (!tag) {
      tag = readStart(html, at, decode)
      if (!tag) return
      // A `>` in a value makes the tag longer than its key.
      if (tag.length === source.length + 1) known.set(source, tag)
    }
    if (sink.start(tag, isNew) === false) return
    done = at + tag.length
    if (RAW_TEXT.has(tag.name) && !sink.isInForeignContent()) done = readRawText(html, done, tag, sink)
  }
  if (done < html.length) sink.text(textValue(html.slice(done), decode))
}

function readStart(html: string, start: number, decode?: DecodePiece): StartTag | undefined {
  NAME.lastIndex = start + 1
  NAME.test(html)
  const written = html.slice(start + 1, NAME.lastIndex)
  const name = COMMON_NAMES.get(written) ?? written.toLowerCase()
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

/**
 * Scoping attributes differ for each component, and would make every element's attributes a slow dictionary. A copy
 * button holds all of its code again, full of entities.
 */
const isUnused = (tag: string, attribute: string): boolean =>
  attribute.startsWith('data-v-') ||
  attribute.startsWith('data-astro-cid') ||
  (attribute === 'data-code' && tag === 'button')

function readEnd(html: string, start: number, close: number, sink: TokenSink): number {
  const common = COMMON_NAMES.get(html.slice(start + 2, close))
  if (common) {
    sink.end(common)
    return close + 1
  }
  NAME.lastIndex = start + 2
  if (!NAME.test(html)) return close + 1
  // An end tag may have attributes too, which mean nothing.
  const tag = readStart(html, start + 1)
  if (tag) sink.end(tag.name)
  return tag ? start + 1 + tag.length : html.length
}

function commentEnd(html: string, start: number, close: number): number {
  const isEmpty = html.startsWith('<!-->', start) || html.startsWith('<!--->', start)
  if (isEmpty || !html.startsWith('<!--', start)) return close + 1
  COMMENT_END.lastIndex = start + 4
  return COMMENT_END.test(html) ? COMMENT_END.lastIndex : html.length
}

function readRawText(html: string, start: number, { name, isSelfClosing }: StartTag, sink: TokenSink): number {
  const pattern = rawTextEnds.get(name) ?? new RegExp(`</${name}[ \\t\\n\\f\\r/>]`, 'gi')
  rawTextEnds.set(name, pattern)
  // XHTML writes `<iframe/>`, which would swallow the rest of the page.
  if (isSelfClosing && name !== 'script') return start
  pattern.lastIndex = start
  const end = pattern.exec(html)?.index ?? html.length
  const text = html.slice(start, end)
  if (text) sink.text((name === 'title' || name === 'textarea' ? textValue : decoded)(text, sink.decode))
  return end
}
