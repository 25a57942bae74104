import { find, findOutermost, rawText, walk } from '@pagetwin/markdown'
import type { Document, Element } from 'domhandler'

const PART = /^(table|thead|tbody|tfoot|tr|td|th|caption)$/
const MAX_DATUM = 120

export const wordsOf = (element: Element | Document): string => rawText(element).replace(/\s+/g, ' ').trim()

/** Turns every table that only lays the mail out into plain blocks. */
export function flattenLayout(document: Document): void {
  walk(document, (element) => {
    if (element.name === 'table' && isData(element)) return false
    if (PART.test(element.name)) element.name = 'div'
    return true
  })
}

function isData(table: Element): boolean {
  if (find(table, ({ name }) => /^(table|h[1-3])$/.test(name))) return false
  const rows = findOutermost(table, ({ name }) => name === 'tr')
    .map((row) => findOutermost(row, ({ name }) => name === 'td' || name === 'th'))
    .filter((cells) => cells.some(wordsOf))
  if (rows.length < 2) return false
  const cells = rows.flat()
  // Some frameworks build every column of a layout from `th`.
  const hasHeads =
    cells.some((cell) => cell.name === 'th' && wordsOf(cell)) &&
    cells.some((cell) => cell.name === 'td' && wordsOf(cell))
  if (hasHeads || find(table, ({ name }) => name === 'thead' || name === 'caption')) return true
  if (/^(presentation|none)$/.test(table.attribs.role ?? '') || !isGrid(rows, Number(table.attribs.border) > 0))
    return false
  if (rows[0]?.every(isBold)) for (const cell of rows[0]) cell.name = 'th'
  return true
}

/** With no heads, data shows as even rows of short values. A menu is all links, and a list has a column of bullets. */
function isGrid(rows: Element[][], hasBorder: boolean): boolean {
  const cells = rows.flat()
  const isValue = (cell: Element) => /[\p{L}\p{N}]/u.test(wordsOf(cell)) && !/^\d+[.)]$/.test(wordsOf(cell))
  const isEven = rows.every((row) => row.length === rows[0]?.length)
  const hasColumns = rows.filter((row) => row.filter(isValue).length >= 2).length >= Math.max(2, rows.length - 1)
  if (!isEven || !hasColumns || cells.filter(isValue).every((cell) => find(cell, ({ name }) => name === 'a')))
    return false
  if (hasBorder || rows[0]?.every(isBold)) return true
  const isShort = (cell: Element) =>
    wordsOf(cell).length <= MAX_DATUM && findOutermost(cell, ({ name }) => /^(p|ul|ol|h\d)$/.test(name)).length < 2
  return cells.every(isShort) && (rows.length > 2 || cells.some((cell) => /^\W*\d/.test(wordsOf(cell))))
}

function isBold(cell: Element): boolean {
  const bold = find(cell, ({ name }) => name === 'b' || name === 'strong')
  return /font-weight:\s*(bold|[6-9]00)/.test(cell.attribs.style ?? '') || wordsOf(cell) === (bold ? wordsOf(bold) : '')
}
