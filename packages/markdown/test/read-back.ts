import MarkdownIt from 'markdown-it'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { parseHtml } from '../src/html/parse.ts'
import { rawText } from '../src/html/query.ts'

// Two parsers that share no code with each other or with the writer.
const remark = unified().use(remarkParse).use(remarkGfm)
const markdownIt = new MarkdownIt({ html: true })

export const parse = (markdown) => remark.parse(markdown)
export const render = (markdown) => markdownIt.render(markdown)
export const escapeHtml = markdownIt.utils.escapeHtml
export const collapse = (text) => text.replace(/\s+/g, ' ').trim()

export const nodesOf = (node, type) => [
  ...(node.type === type ? [node] : []),
  ...(node.children ?? []).flatMap((child) => nodesOf(child, type)),
]

const BLOCKS = ['paragraph', 'heading', 'tableCell']

function words(node) {
  if (node.type === 'break' || (node.type === 'html' && node.value === '<br>')) return ' '
  if (node.type === 'html') return /^<\/?(em|strong|del|code|kbd)>$/.test(node.value) ? '' : `⟨html ${node.value}⟩`
  if (node.type === 'image') return node.alt
  const text = node.value ?? (node.children ?? []).map(words).join('')
  return BLOCKS.includes(node.type) ? ` ${text} ` : text
}

export const textByRemark = (markdown) => collapse(words(parse(markdown)))
export const textByMarkdownIt = (markdown) => collapse(rawText(parseHtml(render(markdown).replaceAll('<br>', ' '))))
