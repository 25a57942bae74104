import type { BlockContent, Blockquote, RootContent } from 'mdast'
import { isStockTitle, namesAnyKind } from '../themes/stock-titles.ts'
import { labelOf } from '../tree/blocks.ts'
import { type AlertKind, noted, notesOf } from '../tree/data.ts'
import { plainText, text, trimmed } from '../tree/phrasing.ts'
import { visit } from '../tree/visit.ts'
import type { ConverterOptions } from '../types.ts'

export const KINDS: Map<string, AlertKind> = new Map([
  ...['note', 'info', 'seealso', 'abstract', 'question', 'example'].map((name) => [name, 'NOTE'] as const),
  ...['tip', 'hint', 'success', 'doc-tip'].map((name) => [name, 'TIP'] as const),
  ['important', 'IMPORTANT'],
  ...['warning', 'warn', 'attention'].map((name) => [name, 'WARNING'] as const),
  ...['caution', 'danger', 'error', 'failure', 'bug'].map((name) => [name, 'CAUTION'] as const),
])

/** With a capital, because `note` is as likely to be the name of a field. */
const KIND_LINE =
  /^(?=[^a-z])\W{0,4}([Nn]ote|NOTE|Tip|TIP|Hint|HINT|Important|IMPORTANT|Warning|WARNING|Attention|Caution|CAUTION|Danger|DANGER)[\]:!]?$/

export const alertOf = (kind: AlertKind, children: BlockContent[]): Blockquote =>
  noted<Blockquote>({ type: 'blockquote', children }, { alert: kind })

/** The kind that some words name, if they say nothing else. */
export const kindNamed = (words: string): AlertKind | undefined =>
  KINDS.get(KIND_LINE.exec(words)?.[1]?.toLowerCase() ?? '')

export function kindInLine(line: RootContent): AlertKind | undefined {
  if ((line.type !== 'paragraph' && line.type !== 'heading') || line.children.length > 2) return undefined
  const [first] = line.children
  if (first?.type === 'text' ? first.value.length > 16 : first?.type !== 'strong') return undefined
  return kindNamed(plainText([line]))
}

/** A site's own stock titles come without their kinds, and "Note" on a tip is the author's word. */
export const isStock = (title: string, kind: AlertKind, options: ConverterOptions): boolean =>
  isStockTitle(title, kind) || (!namesAnyKind(title) && Boolean(options.stockTitles?.includes(title)))

/** A callout's blocks without a first line that only repeats its kind. A badge on that line, such as a version, stays. */
export function withoutStockTitle(blocks: BlockContent[], kind: AlertKind, options: ConverterOptions): BlockContent[] {
  const [first, ...rest] = blocks
  if (first?.type !== 'paragraph' || !(isStock(plainText([first]), kind, options) || kindInLine(first) === kind))
    return blocks
  const badges: string[] = []
  visit(first, (node) => {
    if (node.type === 'text' && notesOf(node)?.isBadge) badges.push(node.value)
  })
  return badges.length ? [labelOf([{ type: 'strong', children: trimmed([text(badges.join(', '))]) }]), ...rest] : rest
}

/** Without the bold "Note:" that opens its first sentence. */
export function withoutLeadIn(blocks: BlockContent[], kind: AlertKind): BlockContent[] {
  const [first, ...rest] = blocks
  const [lead, next, ...others] = first?.type === 'paragraph' ? first.children : []
  if (lead?.type !== 'strong' || next?.type !== 'text' || kindNamed(plainText([lead])) !== kind) return blocks
  if (!plainText([lead]).endsWith(':') && !next.value.startsWith(':')) return blocks
  return [{ type: 'paragraph', children: trimmed([text(next.value.replace(/^:/, '')), ...others]) }, ...rest]
}
