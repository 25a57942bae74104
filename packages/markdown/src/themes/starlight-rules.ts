import type { Paragraph } from 'mdast'
import { isElement, select } from '../html/query.ts'
import { BOUNDARY, toBlocks, toPhrasing } from '../tree/blocks.ts'
import { noted } from '../tree/data.ts'
import { text } from '../tree/phrasing.ts'
import type { Rule } from './theme.ts'

/** A linked card is one line: the link, then its text. */
export const linkCard: Rule = (element, state) => {
  const link = select(element, 'a')
  const description = select(element, '.description')
  if (!link) return undefined
  const words = description ? [text(': '), ...toPhrasing(state.children(description))] : []
  // As a label, it is not taken for the page's first sentence.
  return [
    noted<Paragraph>({ type: 'paragraph', children: [...toPhrasing(state.one(link)), ...words] }, { isLabel: true }),
  ]
}

/** Buttons that only their boxes keep apart. */
export const linkRow: Rule = (element, state) => {
  const buttons = element.children.filter(isElement)
  const children = buttons.map((button) => ({ type: 'listItem' as const, children: toBlocks(state.one(button)) }))
  return [{ type: 'list', ordered: false, spread: false, children }]
}

/** Pages that came from another generator often repeat their title as a heading. */
export const repeatedTitle: Rule = (element, state) => {
  const title = state.elementById('_top')
  return title && title !== element && state.text(title) === state.text(element) ? [BOUNDARY] : undefined
}
