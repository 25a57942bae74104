import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it'
import { encodeMark, MARKS } from '../marks.ts'
import { INTERRUPTS, lineAt, pushHtml } from './line.ts'

// As in Pandoc: no space inside either dollar sign, and no digit after the last, so `$5 and $10` is prose.
const INLINE = /\$\$([^$]{1,2000})\$\$|\$(?!\s)((?:\\.|[^$\\`\n]){1,1000})(?<!\s)\$(?!\d)/y
const MAX_LINES = 200

/** Reads TeX whole, so that its backslashes and underscores are not taken for Markdown. */
export function math(parser: MarkdownIt): void {
  parser.inline.ruler.after('escape', 'math', inlineMath)
  parser.block.ruler.before('fence', 'math', displayMath, INTERRUPTS)
}

const marked = (tag: string, tex: string): string => `<${tag} ${MARKS.tex}="${encodeMark(tex)}"></${tag}>`

function inlineMath(state: StateInline, isSilent: boolean): boolean {
  if (state.src[state.pos] !== '$') return false
  INLINE.lastIndex = state.pos
  const match = INLINE.exec(state.src)
  if (!match || INLINE.lastIndex > state.posMax) return false
  if (!isSilent) state.push('html_inline', '', 0).content = marked('span', match[1] ?? match[2] ?? '')
  state.pos = INLINE.lastIndex
  return true
}

function displayMath(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  if (!lineAt(state, start).startsWith('$$')) return false
  let source = ''
  for (let line = start; line < Math.min(end, start + MAX_LINES); line++) {
    source += `${lineAt(state, line)}\n`
    const close = source.indexOf('$$', 2)
    if (close < 0) continue
    if (source.slice(close + 2).trim()) return false
    return isSilent || pushHtml(state, marked('div', source.slice(2, close)), line + 1)
  }
  return false
}
