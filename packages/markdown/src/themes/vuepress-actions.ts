import type { ListItem } from 'mdast'
import { findOutermost } from '../html/query.ts'
import { toBlocks } from '../tree/blocks.ts'
import type { Rule } from './theme.ts'

/** A row of link buttons has nothing between them, so each becomes an item of a list. */
export const linkButtons: Rule = (element, state) => {
  const links = findOutermost(element, ({ name }) => name === 'a')
  const children = links.map((link): ListItem => ({ type: 'listItem', children: toBlocks(state.one(link)) }))
  const isAllLinks =
    links
      .map((link) => state.text(link))
      .join('')
      .replaceAll(' ', '') === state.text(element).replaceAll(' ', '')
  return children.length && isAllLinks ? [{ type: 'list', ordered: false, spread: false, children }] : undefined
}
