import { type ChildNode, Document, Element, type ParentNode, Text } from 'domhandler'
import { PageNames } from './page-names.ts'

/** A parsed page, with the names in it and the length of all its text. */
export type ParsedHtml = Document & { names: PageNames; textLength: number }

export const emptyPage = (): ParsedHtml => Object.assign(new Document([]), { names: new PageNames(), textLength: 0 })

export function append<Node extends ChildNode>(parent: ParentNode, node: Node): Node {
  node.parent = parent
  node.prev = parent.lastChild
  node.next = null
  if (node.prev) {
    node.prev.next = node
    parent.children.push(node)
  } else {
    // Most elements have one child, and a first `push` would make room for seventeen.
    parent.children = [node]
  }
  return node
}

export const appendElement = (parent: ParentNode, name: string, attribs: Record<string, string>): Element =>
  append(parent, new Element(name, attribs))

export function appendText(page: ParsedHtml, parent: ParentNode, text: string): void {
  const last = parent.lastChild
  if (last?.type === 'text') last.data += text
  else append(parent, new Text(text))
  page.textLength += text.length
}
