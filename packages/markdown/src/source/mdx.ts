import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it'
import { lineAt, pushHtml, startOf } from './line.ts'

/** Leaves out MDX's imports, exports and comments. Indentation means nothing in MDX, so it makes no code block. */
export function mdx(parser: MarkdownIt): void {
  parser.disable('code')
  parser.block.ruler.before('table', 'mdx', programBlock)
  parser.block.ruler.before('mdx', 'indented', indentedBlocks)
  parser.inline.ruler.before('text', 'mdx', inlineComment)
}

/** The other rules refuse a line that is indented by four, so its blocks are read as if they stood at the margin. */
function indentedBlocks(state: StateBlock, start: number, end: number): boolean {
  const { blkIndent } = state
  const indent = state.sCount[start] ?? 0
  if (indent - blkIndent < 4) return false
  state.blkIndent = indent
  state.md.block.tokenize(state, start, end)
  state.blkIndent = blkIndent
  return true
}

function programBlock(state: StateBlock, start: number, end: number): boolean {
  const first = lineAt(state, start)
  if (first.startsWith('{/*')) {
    const close = commentEnd(state, startOf(state, start))
    let last = start
    while (close >= 0 && last < end && (state.eMarks[last] ?? 0) < close) last++
    return close >= 0 && last < end && lineAt(state, last).trimEnd().endsWith('*/}') && pushHtml(state, '', last + 1)
  }
  if (state.level > 0 || state.tShift[start] || !/^(import|export)[\s{]/.test(first)) return false
  // A statement runs to the first blank line outside its brackets.
  let depth = 0
  let line = start
  for (; line < end && (depth > 0 || !state.isEmpty(line)); line++) {
    const code = lineAt(state, line).replace(/"[^"]*"|'[^']*'|`[^`]*`|\/\/.*/g, '')
    depth += (code.match(/[{([]/g)?.length ?? 0) - (code.match(/[})\]]/g)?.length ?? 0)
  }
  if (depth > 0) for (line = start; line < end && !state.isEmpty(line); ) line++
  return pushHtml(state, '', line)
}

const unclosed = new WeakSet<object>()

/** Where a comment ends, or -1. Text that has no end is searched once, however many comments open in it. */
function commentEnd(state: StateBlock | StateInline, from: number): number {
  const end = unclosed.has(state) ? -1 : state.src.indexOf('*/}', from)
  if (end < 0) unclosed.add(state)
  return end
}

function inlineComment(state: StateInline): boolean {
  const close = state.src.startsWith('{/*', state.pos) ? commentEnd(state, state.pos) : -1
  if (close >= 0) state.pos = close + 3
  return close >= 0
}
