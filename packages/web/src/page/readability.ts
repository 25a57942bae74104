import { Readability } from '@mozilla/readability'
import { closest, isElement } from '@pagetwin/markdown'
import type { AnyNode, Text } from 'domhandler'
import { parseHTML } from 'linkedom'
import { escapeHtml } from './write-html.ts'

/** What Readability makes of a page. */
export interface Verdict {
  /** The pieces of text that it takes for content, in the page's order. */
  kept: Text[]
  byline?: string
  siteName?: string
  dir?: string
  publishedTime?: string
  excerpt?: string
}

const NO_PROSE = /^(script|style|title|textarea|noscript|template|svg)$/
const UNWRAPPED = /^(html|head|body)$/
const NAME = /^[a-z][\w:-]*$/

/**
 * Runs Readability on a copy of the page in which each piece of text is numbered. Its own output has lost hidden
 * tabs, notes and the markup of code, so only its choice of text is used.
 */
export function judge(body: AnyNode[], head: string, threshold: number): Verdict {
  const texts: Text[] = []
  const content = body.map((node) => numbered(node, texts)).join('')
  const copy = parseHTML(`<html><head>${head}</head><body>${content}</body></html>`).document
  const article = new Readability(copy, { charThreshold: threshold, serializer: (node) => node as Element }).parse()
  const marks = article?.content?.querySelectorAll('data[data-text]') ?? []
  const numbers = new Set([...marks].map((mark) => Number(mark.getAttribute('data-text'))))
  const line = (text: string | null | undefined) => text?.replace(/\s+/g, ' ').trim() || undefined
  const isIn = (text: Text, tag: string) => isElement(text.parent) && closest(text.parent, ({ name }) => name === tag)
  const title = texts.findIndex((text) => isIn(text, 'h1') && !isIn(text, 'a'))
  return {
    // Links above the title are a menu, even where Readability takes them along.
    kept: texts.filter((text, at) => numbers.has(at) && (at >= title || !isIn(text, 'a'))),
    byline: line(article?.byline),
    siteName: line(article?.siteName),
    dir: line(article?.dir),
    publishedTime: line(article?.publishedTime),
    excerpt: line(article?.excerpt),
  }
}

/** Every tag is closed and the frame is written anew, since linkedom supplies nothing that a page leaves out. */
function numbered(node: AnyNode, texts: Text[]): string {
  if (node.type === 'text') {
    return node.data.trim() ? `<data data-text="${texts.push(node) - 1}">${escapeHtml(node.data)}</data>` : node.data
  }
  if (isElement(node) && NO_PROSE.test(node.name)) return ''
  const inner = 'children' in node ? node.children.map((child) => numbered(child, texts)).join('') : ''
  if (!isElement(node) || UNWRAPPED.test(node.name) || !NAME.test(node.name)) return inner
  const attributes = Object.entries(node.attribs).filter(([name]) => NAME.test(name))
  const open = `<${node.name}${attributes.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('')}>`
  return node.name === 'br' ? open : `${open}${inner}</${node.name}>`
}
