import { rawText, select } from '../html/query.ts'
import type { Rule } from '../rule.ts'
import { BOUNDARY, htmlBlock } from '../tree/blocks.ts'

/** Slides that reveal.js would draw from Markdown. */
export const slides: Rule = (element, state) => {
  const template = select(element, 'script[type="text/template"], textarea[data-template]')
  if (!template) return undefined
  const lines = rawText(template).split('\n')
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity)
  let fence: string | undefined
  const markdown = lines
    .map((indented) => {
      const line = indented.slice(indent)
      const marks = /^\s*(`{3,}|~{3,})/.exec(line)?.[1]
      if (marks && (!fence || marks.startsWith(fence))) fence = fence ? undefined : marks
      // Straight under a line of text, the dashes between slides would make it a heading.
      return !fence && /^---?\s*$/.test(line) ? '\n***\n' : line
    })
    .join('\n')
    .trim()
  return markdown ? [BOUNDARY, ...(state.setting.readSource?.(markdown, state) ?? [htmlBlock(markdown)])] : undefined
}
