import type { Element } from 'domhandler'
import { find, parentOf, sibling } from '../html/query.ts'

const PANEL_CLASS = /tab|panel|pane\b|accordion|collaps|disclosure|expand|slide|answer/i

const isAriaPanel = ({ attribs }: Element): boolean =>
  attribs.role === 'tabpanel' || attribs.role === 'region' || attribs.hidden === 'until-found'

/** A hidden element is content if a reader can open it: the panel of a tab or an accordion, by any of its signs. */
function isPanel(element: Element): boolean {
  const { attribs } = element
  if (isAriaPanel(element) || attribs['data-state'] || attribs['aria-labelledby']) return true
  if (PANEL_CLASS.test(`${attribs.class} ${parentOf(element)?.attribs.class}`)) return true
  const previous = sibling(element, 'prev')
  const isAlike = (other: Element | undefined): boolean =>
    other?.name === element.name && Boolean(attribs.class) && other.attribs.class === attribs.class
  if (isAlike(previous) || isAlike(sibling(element, 'next'))) return true
  const isOpener = (other: Element): boolean => other.name === 'button' || 'aria-controls' in other.attribs
  if (previous && element.name !== 'span' && (isOpener(previous) || find(previous, isOpener))) return true
  return element.name === 'pre' || find(element, ({ name }) => name === 'pre' || name === 'table') !== undefined
}

/** Elements that a reader cannot see, each with the test that confirms it. */
export const hiddenRules: Record<string, (element: Element) => boolean> = {
  '[hidden]': (element) => !isPanel(element),
  '[style*=none]': (element) => /(^|;)\s*display\s*:\s*none/i.test(element.attribs.style ?? '') && !isPanel(element),
  // Decoration is hidden from screen readers in this way, but so are closed panels.
  '[aria-hidden=true]': (element) =>
    !isAriaPanel(element) && !(isPanel(element) && find(element, ({ name }) => /^(p|pre|ul|ol|table)$/.test(name))),
}
