import type { Element } from 'domhandler'
import { setOf } from '../html/elements.ts'
import { rawText, sibling } from '../html/query.ts'
import { decodeMark, MARKS } from '../marks.ts'
import type { Rule } from '../rule.ts'
import { BOUNDARY, htmlBlock } from '../tree/blocks.ts'
import { text } from '../tree/phrasing.ts'

const OLD_TAGS = setOf('center font big tt strike')

/** Whether a page may hold Markdown: in a mark, or for a script that would render it. */
export const holdsMarkdown = (html: string): boolean => html.includes(MARKS.source) || /data-markdown[\s=>]/.test(html)

/** What a mark stands by for is inside it, or is an old tag that follows it. */
const isRendered = (mark: Element): boolean =>
  mark.children.length
    ? Boolean(rawText(mark).trim())
    : mark.name === 'span' && OLD_TAGS.has(sibling(mark, 'next')?.name ?? '')

/** Replaces a placeholder by the Markdown that it carries. */
export const markedSource: Rule = (element, state) => {
  const markdown = decodeMark(element.attribs[MARKS.source] ?? '')
  if (markdown === undefined) return undefined
  if (MARKS.standby in element.attribs && isRendered(element)) return undefined
  const isInline = element.name === 'span'
  const { readSource } = state.setting
  if (!readSource) return [isInline ? { type: 'html', value: markdown.trimEnd() } : htmlBlock(markdown.trim())]

  const blocks = readSource(markdown, state)
  const [only] = blocks
  if (!isInline || blocks.length !== 1 || only?.type !== 'paragraph') return [BOUNDARY, ...blocks]
  return [text(/^\s/.test(markdown) ? ' ' : ''), ...only.children, text(/\s$/.test(markdown) ? ' ' : '')]
}
