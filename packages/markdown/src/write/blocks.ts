import type {
  Blockquote,
  Code,
  FootnoteDefinition,
  Heading,
  List,
  ListItem,
  Literal,
  Nodes,
  Paragraph,
  Parents,
  PhrasingContent,
  Root,
  RootContent,
  Table,
} from 'mdast'
import { defaultHandlers, type Handle, type Info, type Join, type State } from 'mdast-util-to-markdown'
import { notesOf } from '../tree/data.ts'
import { isPhrasing } from '../tree/phrasing.ts'
import { escapeLiteral } from './escape.ts'
import { type Place, writeInline } from './inline.ts'

const indent = (text: string, by: number): string => text.replace(/\n(?!\n)/g, `\n${' '.repeat(by)}`)

/** Whether `next` is read as a block of its own with no blank line before it. */
function canFollowTightly(previous: Nodes['type'], next: Nodes): boolean {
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

export const joinTightly: Join = (left, right, parent) =>
  parent.type === 'listItem' ? Number(parent.spread || !canFollowTightly(left.type, right)) : undefined

const isEmpty = (node: RootContent): boolean =>
  node.type === 'html'
    ? !node.value.trim()
    : (node.type === 'paragraph' || node.type === 'list') && !node.children.length

/** A container's blocks. A user's handler or plugin may have left phrasing among them, or an empty one. */
function flow(parent: Root | Blockquote | ListItem | FootnoteDefinition, state: State, info: Info): string {
  const children = (parent.children as RootContent[])
    .filter((node) => !isEmpty(node))
    .map((node) => (isPhrasing(node) && node.type !== 'html' ? { type: 'paragraph', children: [node] } : node))
  // A list at the start of an item takes the other bullet, since `- - -` is a rule.
  state.bulletLastUsed =
    parent.type === 'listItem' && state.bulletCurrent?.match(/[-*]/) ? state.bulletCurrent : undefined
  return state.containerFlow({ ...parent, children } as Root, info)
}

const inline = (
  nodes: PhrasingContent[],
  place: Place,
  parent: Parents | undefined,
  state: State,
  info: Info,
): string => writeInline(nodes, place, (node) => state.handle(node, parent, state, info))

/** A node of a type that no plugin can write gives way to what it holds. */
const unknown: Handle = (node: Nodes, _, state, info) => {
  if ('value' in node) return node.value
  if (!('children' in node)) throw new Error(`a node of the type "${node.type}" cannot be written as Markdown`)
  const children = node.children as RootContent[]
  return children.every(isPhrasing) ? inline(children, 'paragraph', node, state, info) : flow(node as Root, state, info)
}

const START = { now: { line: 1, column: 1 }, lineShift: 0 }
const NO_TRACKER: ReturnType<State['createTracker']> = {
  current: () => START,
  move: (value) => value ?? '',
  shift() {},
}

const root: Handle = (node: Root, _, state, info) => {
  // To track the column, each block is split into lines again at every level above it. Only a plugin's handler may ask.
  const isOwn = (type: string): boolean => type in handlers || type in defaultHandlers
  if (Object.keys(state.handlers).every(isOwn)) state.createTracker = () => NO_TRACKER
  Object.assign(state.handle, { unknown })
  return flow(node, state, info)
}

const heading: Handle = (node: Heading, _, state, info) => {
  const text = inline(node.children, 'heading', node, state, info).replace(/(^|\s)(#+)$/, '$1\\$2')
  return '#'.repeat(node.depth) + (text && ` ${text}`)
}

const blockquote: Handle = (node: Blockquote, _, state, info) => {
  const alert = notesOf(node)?.alert
  const body = flow(node, state, info)
  const [first] = node.children
  const gap = !first ? '' : first.type === 'paragraph' || canFollowTightly('paragraph', first) ? '\n' : '\n\n'
  return state.indentLines(alert ? `[!${alert}]${gap}${body}` : body, (line) => (line ? `> ${line}` : '>'))
}

/** One loose item makes the whole list loose, and a number has at most nine digits. */
const list: Handle = (node: List, parent, state, info) => {
  const spread = Boolean(node.spread) || node.children.some((item) => item.spread)
  const start = Math.min(node.start ?? 1, 1e9 - node.children.length)
  return defaultHandlers.list({ ...node, spread, start }, parent, state, info)
}

const listItem: Handle = (node: ListItem, parent, state, info) => {
  const { ordered, start, spread } = parent as List
  const bullet = `${ordered ? (start ?? 1) + (state.indexStack.at(-1) ?? 0) : ''}${state.bulletCurrent ?? '-'}`
  const body = flow({ ...node, spread }, state, info)
  if (!body) return bullet
  const first = node.children[0]?.type
  const box =
    typeof node.checked === 'boolean' ? `[${node.checked ? 'x' : ' '}]${first === 'paragraph' ? ' ' : '\n'}` : ''
  const safe = bullet === '*' && first === 'thematicBreak' ? `___${body.slice(3)}` : body
  return `${bullet} ${indent(box + safe, bullet.length + 1)}`
}

const RULES = { left: ':--', right: '--:', center: ':-:', none: '---' }

const table: Handle = ({ align, children }: Table, _, state, info) => {
  const rows = children.map((row) =>
    row.children.map((cell) => inline(cell.children, 'cell', cell, state, info).replaceAll('|', '\\|')),
  )
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1)
  const [head = [], ...body] = rows
  const columns = Array.from({ length: width }, (_, at) => at)
  const all = [columns.map((at) => head[at] ?? ''), columns.map((at) => RULES[align?.[at] ?? 'none']), ...body]
  return all.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function code({ lang, meta, value }: Code): string {
  const info = escapeLiteral((meta ? `${lang || 'text'} ${meta}` : (lang ?? '')).replace(/\s+/g, ' '))
  const character = info.includes('`') ? '~' : '`'
  const runs = value.match(character === '~' ? /~{3,}/g : /`{3,}/g) ?? []
  const marks = character.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), 3))
  return `${marks}${info.startsWith('~') ? ' ' : ''}${info}\n${value && `${value}\n`}${marks}`
}

/** For these inside a plugin's own node, where remark-stringify walks the phrasing. */
const phrasing: Handle = (node, parent, state, info) => inline([node], 'paragraph', parent, state, info)

/** Where we write less than remark-stringify would: fewer escapes, no padded tables, and GitHub's alerts. */
export const handlers: Record<string, Handle> = {
  blockquote,
  code,
  delete: phrasing,
  footnoteDefinition: (node: FootnoteDefinition, _, state, info) =>
    `[^${node.label ?? node.identifier}]: ${indent(flow(node, state, info), 4)}`.trimEnd(),
  footnoteReference: phrasing,
  heading,
  html: ({ value }: Literal) => value.trimEnd(),
  inlineMath: phrasing,
  list,
  listItem,
  math: ({ value }: Literal) => `$$\n${value.replace(/\n\s*\n/g, '\n')}\n$$`,
  paragraph: (node: Paragraph, _, state, info) => inline(node.children, 'paragraph', node, state, info),
  root,
  table,
}
