import type { StateBlock } from 'markdown-it'

/** The blocks that a rule of ours may interrupt. */
export const INTERRUPTS: { alt: string[] } = { alt: ['paragraph', 'reference', 'blockquote', 'list'] }

export const startOf = (state: StateBlock, line: number): number =>
  (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)

/** A line's text, without its indentation or the marks of the quotes that it is in. */
export const lineAt = (state: StateBlock, line: number): string =>
  state.src.slice(startOf(state, line), state.eMarks[line])

/** Emits a block of HTML, and moves on to `nextLine`. */
export function pushHtml(state: StateBlock, html: string, nextLine: number): true {
  state.push('html_block', '', 0).content = html
  state.line = nextLine
  return true
}
