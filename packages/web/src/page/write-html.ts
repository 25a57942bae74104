import type { Nodes, Parents, Table } from 'mdast'

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')

type Writers = { [Type in Nodes['type']]?: (node: Extract<Nodes, { type: Type }>) => string }

const inner = (node: Parents) => node.children.map(writeHtml).join('')
const attribute = (name: string, value: unknown) => (value ? ` ${name}="${escapeHtml(String(value))}"` : '')
const inline = (tag: string) => (node: Parents) => `<${tag}>${inner(node)}</${tag}>`
const block = (tag: string, content: string, attributes = '') => `<${tag}${attributes}>${content}</${tag}>\n`
/** Nothing in the result may run, whatever the page holds. */
const address = (name: string, url: string) =>
  attribute(name, URL.canParse(url) && !/^(javascript|vbscript|data):/.test(new URL(url).protocol) && url)

const WRITERS: Writers = {
  blockquote: (node) => block('blockquote', `\n${inner(node)}`),
  break: () => '<br>',
  code: ({ lang, value }) =>
    block('pre', `<code${attribute('class', lang && `language-${lang}`)}>${escapeHtml(value)}</code>`),
  delete: inline('del'),
  emphasis: inline('em'),
  footnoteDefinition: (node) =>
    block('div', `<sup>${escapeHtml(node.identifier)}</sup>\n${inner(node)}`, attribute('id', `fn-${node.identifier}`)),
  footnoteReference: ({ identifier }) =>
    `<sup><a${attribute('href', `#fn-${identifier}`)}>${escapeHtml(identifier)}</a></sup>`,
  heading: (node) => block(`h${node.depth}`, inner(node)),
  // The converter writes these itself: the tags of a table, `<kbd>` and the like.
  html: ({ value }) => value,
  image: ({ url, alt }) => `<img${address('src', url)} alt="${escapeHtml(alt ?? '')}">`,
  inlineCode: ({ value }) => `<code>${escapeHtml(value)}</code>`,
  inlineMath: ({ value }) => `<span class="math">\\(${escapeHtml(value)}\\)</span>`,
  link: (node) => `<a${address('href', node.url)}${attribute('title', node.title)}>${inner(node)}</a>`,
  list: (node) =>
    block(node.ordered ? 'ol' : 'ul', `\n${inner(node)}`, attribute('start', node.start !== 1 && node.start)),
  listItem(node) {
    const box =
      typeof node.checked === 'boolean' ? `<input type="checkbox" disabled${node.checked ? ' checked' : ''}> ` : ''
    const [only, more] = node.children
    return block('li', box + inner(only?.type === 'paragraph' && !more ? only : node))
  },
  math: ({ value }) => block('div', `\\[${escapeHtml(value)}\\]`, ' class="math"'),
  paragraph: (node) => block('p', inner(node)),
  root: inner,
  strong: inline('strong'),
  table,
  text: ({ value }) => escapeHtml(value),
  thematicBreak: () => '<hr>\n',
}

/** A converted page as HTML with no scripts, styles or layout. */
export function writeHtml(node: Nodes): string {
  return (WRITERS[node.type] as ((node: Nodes) => string) | undefined)?.(node) ?? ''
}

function table({ children: rows }: Table): string {
  const lines = rows.map(({ children: cells }, at) =>
    cells.length ? block('tr', cells.map(inline(at ? 'td' : 'th')).join('')) : '',
  )
  return block('table', `\n${lines.join('')}`)
}
