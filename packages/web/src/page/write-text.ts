import type { Nodes } from 'mdast'

/** What stands between the children of each kind of node. */
const JOINTS: Partial<Record<Nodes['type'], string>> = {
  root: '\n\n',
  blockquote: '\n\n',
  footnoteDefinition: '\n',
  listItem: '\n',
  table: '\n',
  tableRow: '\t',
}

/** A converted page as plain text: a blank line between blocks, and tabs between cells. */
export function writeText(node: Nodes): string {
  if (node.type === 'break') return '\n'
  if (node.type === 'image') return node.alt ?? ''
  if (node.type === 'footnoteReference') return `[${node.identifier}]`
  if (node.type === 'html') return textInTags(node.value)
  if (node.type === 'list') {
    const marker = (at: number) => (node.ordered ? `${(node.start ?? 1) + at}. ` : '- ')
    return node.children.map((item, at) => marker(at) + writeText(item).replace(/\n(?!\n)/g, '\n  ')).join('\n')
  }
  if (!('children' in node)) return 'value' in node ? node.value : ''
  const parts = node.children.map(writeText)
  const text = (node.type === 'tableRow' ? parts : parts.filter(Boolean)).join(JOINTS[node.type] ?? '')
  return node.type === 'footnoteDefinition' ? `[${node.identifier}] ${text}` : text
}

/** The converter's own HTML has one cell a line, and no entities. */
const textInTags = (html: string) =>
  html
    .replace(/\n?<t[dh]\b[^>]*>/g, '\t')
    .replace(/<[^>]*>/g, '')
    .replace(/\n\s+/g, '\n')
    .trim()
