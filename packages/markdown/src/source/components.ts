import type { Env, MarkdownIt, StateBlock, StateInline } from 'markdown-it'
import { BLOCKS, INLINE } from '../html/elements.ts'
import { INTERRUPTS, lineAt, pushHtml, startOf } from './line.ts'

/** A component's tag, which the source alone cannot render. */
interface Tag {
  name: string
  kind: 'open' | 'close' | 'empty'
  attributes: string
  end: number
}

const NAME = /<(\/?)([A-Z][\w.]*|llm-only|llm-exclude)(?=[\s/>])/y
const MAX_TAG_LENGTH = 5000

/** Keeps what a component's tags hold, and the words in its attributes. `Array<T>` in prose is no tag, and stays. */
export function components(parser: MarkdownIt): void {
  parser.core.ruler.before('block', 'closed_tags', ({ env, src }) => {
    env.closedTags ??= new Set(Array.from(src.matchAll(/<\/([A-Z][\w.]*)/g), ([, name]) => name))
  })
  parser.block.ruler.before('html_block', 'component', componentLine, INTERRUPTS)
  parser.inline.ruler.before('autolink', 'component', inlineComponent)
}

function tagAt(source: string, start: number): Tag | undefined {
  NAME.lastIndex = start
  const [opening, slash, name = ''] = NAME.exec(source) ?? []
  const lowerName = name.toLowerCase()
  const isShoutedHtml = name === name.toUpperCase() && (BLOCKS.has(lowerName) || INLINE.has(lowerName))
  if (!opening || isShoutedHtml) return undefined
  let braces = 0
  let quote = ''
  for (let at = start + opening.length; at < Math.min(source.length, start + MAX_TAG_LENGTH); at++) {
    const character = source.charAt(at)
    if (quote) quote = character === quote ? '' : quote
    else if (character === '{') braces++
    else if (character === '}') braces--
    else if (braces) continue
    else if (character === '"' || character === "'") quote = character
    else if (character === '<') return undefined
    else if (character === '>') {
      const kind = slash ? 'close' : source[at - 1] === '/' ? 'empty' : 'open'
      return { name, kind, attributes: source.slice(start + opening.length, at), end: at + 1 }
    }
  }
  return undefined
}

function htmlFor({ name, kind, attributes }: Tag, isBlock: boolean): string {
  const element = name.startsWith('llm-') ? name : `md-${name.toLowerCase()}`
  const gap = isBlock ? '<p></p>' : ''
  if (kind === 'close') return `${gap}</${element}>`
  const value = (names: string): string =>
    new RegExp(`(?:^|\\s)(?:${names})=(?:"([^"]*)"|'([^']*)')`)
      .exec(attributes)
      ?.slice(1)
      .find(Boolean)
      ?.replaceAll('<', '&lt;') ?? ''
  const href = value('href|to').replaceAll('"', '&quot;')
  const label = value('title|label|text')
  const words = href && (label || kind === 'empty' || isBlock) ? `<a href="${href}">${label || href}</a>` : label
  const head = isBlock ? `<summary>${words}</summary><p>${value('description')}</p>` : words && ` ${words} `
  return `<${element}>${head}${kind === 'empty' ? `</${element}>` : ''}`
}

/** A tag on a line of its own leaves the lines after it to Markdown, which HTML's rules would not. */
function componentLine(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  const tag = lineAt(state, start).startsWith('<') ? tagAt(state.src, startOf(state, start)) : undefined
  if (!tag || isText(tag, state.env)) return false
  let last = start
  while (last < end && (state.eMarks[last] ?? 0) < tag.end) last++
  if (last === end || state.src.slice(tag.end, state.eMarks[last]).trim()) return false
  return isSilent || pushHtml(state, htmlFor(tag, true), last + 1)
}

function inlineComponent(state: StateInline, isSilent: boolean): boolean {
  const tag = state.src[state.pos] === '<' ? tagAt(state.src, state.pos) : undefined
  if (!tag || tag.end > state.posMax) return false
  if (isText(tag, state.env)) {
    if (!isSilent) state.pending += '<'
    state.pos++
    return true
  }
  if (!isSilent) state.push('html_inline', '', 0).content = htmlFor(tag, false)
  state.pos = tag.end
  return true
}

/** A tag that is never closed is a type parameter or a placeholder. */
function isText({ name, kind }: Tag, env: Env): boolean {
  return kind === 'open' && !name.startsWith('llm-') && !(env.closedTags as Set<string>).has(name)
}
