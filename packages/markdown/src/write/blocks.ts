import type { Blockquote, Code, Heading, List, ListItem, Nodes, PhrasingContent, RootContent, Table } from 'mdast'
import { notesOf } from '../tree/data.ts'
import { isPhrasing } from '../tree/phrasing.ts'
import { deeper } from '../tree/title.ts'
import { escapeLiteral } from './escape.ts'
import { type Fallback, writeInline } from './inline.ts'

export interface WriteOptions {
  fallback?: Fallback
  /** How far to move every heading down. */
  levels?: number
}

/** Writes mdast as GitHub Flavored Markdown that ends in a line break, or as nothing. */
export function writeMarkdown(nodes: RootContent[], options: WriteOptions = {}): string {
  const markdown = new Writer(options).blocks(nodes)
  return markdown && `${markdown}\n`
}

const indent = (text: string, by: string): string => text.replace(/\n(?!\n)/g, `\n${by}`)

/** Whether `next` is read as a block of its own with no blank line before it. */
function canFollowTightly(previous: RootContent['type'], next: RootContent): boolean {
  if (previous === 'html' || next.type === 'html' || next.type === 'table') return false
  if (previous === 'code' || previous === 'heading' || previous === 'thematicBreak') return true
  if (next.type === 'list') {
    return (
      previous !== 'table' && (!next.ordered || (next.start ?? 1) === 1) && Boolean(next.children[0]?.children.length)
    )
  }
  if (next.type === 'blockquote') return previous !== 'blockquote'
  return next.type === 'code' || next.type === 'heading' || next.type === 'thematicBreak'
}

class Writer {
  private readonly fallback: Fallback
  private readonly levels: number

  constructor({ fallback, levels = 0 }: WriteOptions) {
    this.fallback = fallback ?? ((node) => this.unknown(node))
    this.levels = levels
  }

  /** `avoid` is a bullet that a list in first place must not use, since `- - -` is a rule. */
  blocks(nodes: RootContent[], isTight = false, avoid = ''): string {
    let result = ''
    let previous: RootContent | undefined
    let marker = avoid
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at] as RootContent
      // Two lists in a row stay two only if their markers differ.
      marker =
        node.type === 'list' ? ((node.ordered ? ['.', ')'] : ['-', '*']).find((free) => free !== marker) ?? '') : ''
      const text = node.type === 'list' ? this.list(node, marker) : this.block(node)
      if (!text) continue
      if (previous) result += isTight && canFollowTightly(previous.type, node) ? '\n' : '\n\n'
      result += text
      previous = node
    }
    return result
  }

  private block(node: RootContent): string {
    switch (node.type) {
      case 'paragraph':
        return this.paragraph(node.children)
      case 'heading':
        return this.heading(node)
      case 'code':
        return fence(node)
      case 'blockquote':
        return this.quote(node)
      case 'table':
        return this.table(node)
      // Not `---`, which ends front matter and parts the pages of a full file.
      case 'thematicBreak':
        return '***'
      case 'html':
        return node.value.trimEnd()
      case 'math':
        return `$$\n${node.value.replace(/\n\s*\n/g, '\n')}\n$$`
      case 'footnoteDefinition':
        return `[^${node.label ?? node.identifier}]: ${indent(this.blocks(node.children), '    ')}`.trimEnd()
      case 'listItem':
        return this.item(node, '-', true)
      default:
        return isPhrasing(node) ? this.paragraph([node]) : this.fallback(node)
    }
  }

  private paragraph(children: PhrasingContent[]): string {
    return writeInline(children, 'paragraph', this.fallback)
  }

  private heading({ depth, children }: Heading): string {
    const text = writeInline(children, 'heading', this.fallback).replace(/(^|\s)(#+)$/, '$1\\$2')
    return '#'.repeat(deeper(depth, this.levels)) + (text && ` ${text}`)
  }

  private quote(node: Blockquote): string {
    const alert = notesOf(node)?.alert
    const body = this.blocks(node.children)
    const [first] = node.children
    const gap = !first ? '' : first.type === 'paragraph' || canFollowTightly('paragraph', first) ? '\n' : '\n\n'
    const lines = (alert ? `[!${alert}]${gap}${body}` : body).split('\n')
    return lines.map((line) => (line ? `> ${line}` : '>')).join('\n')
  }

  private list(node: List, marker: string): string {
    const isTight = !node.spread && !node.children.some(({ spread }) => spread)
    const start = Math.min(node.start ?? 1, 1e9 - node.children.length)
    const items = node.children.map((item, at) =>
      this.item(item, node.ordered ? `${start + at}${marker}` : marker, isTight),
    )
    return items.join(isTight ? '\n' : '\n\n')
  }

  private item({ checked, children }: ListItem, bullet: string, isTight: boolean): string {
    const box = checked === true ? '[x] ' : checked === false ? '[ ] ' : ''
    const body = this.blocks(children, isTight, bullet)
    if (!body) return bullet
    const safe = bullet === '*' && children[0]?.type === 'thematicBreak' ? `___${body.slice(3)}` : body
    const isBoxed = box && children[0]?.type !== 'paragraph'
    return `${bullet} ${indent(isBoxed ? `${box.trimEnd()}\n${safe}` : box + safe, ' '.repeat(bullet.length + 1))}`
  }

  private table({ align, children }: Table): string {
    const rows = children.map((row) =>
      row.children.map((cell) => writeInline(cell.children, 'cell', this.fallback).replaceAll('|', '\\|')),
    )
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1)
    const [head = [], ...body] = rows
    const rules = { left: ':--', right: '--:', center: ':-:', none: '---' }
    const columns = Array.from({ length: width }, (_, at) => at)
    const all = [columns.map((at) => head[at] ?? ''), columns.map((at) => rules[align?.[at] ?? 'none']), ...body]
    return all.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
  }

  private unknown(node: Nodes): string {
    if ('children' in node) {
      const { children } = node as { children: RootContent[] }
      return children.every(isPhrasing) ? this.paragraph(children) : this.blocks(children)
    }
    return 'value' in node ? node.value : ''
  }
}

function fence({ lang, meta, value }: Code): string {
  const info = escapeLiteral((meta ? `${lang || 'text'} ${meta}` : (lang ?? '')).replace(/\s+/g, ' '))
  const character = info.includes('`') ? '~' : '`'
  let length = 3
  if (value.includes(character.repeat(3))) {
    for (const [run] of value.matchAll(character === '~' ? /~{3,}/g : /`{3,}/g))
      length = Math.max(length, run.length + 1)
  }
  const marks = character.repeat(length)
  return `${marks}${info.startsWith('~') ? ' ' : ''}${info}\n${value && `${value}\n`}${marks}`
}
