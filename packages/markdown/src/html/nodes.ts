import { type ChildNode, Element, type ParentNode, Text } from 'domhandler'

// domhandler's nodes, each made by one plain constructor where the library runs a chain of three.

type Links = Pick<ChildNode, 'parent' | 'prev' | 'next'>

function link(node: Links, parent: ParentNode): void {
  const { children } = parent
  const prev = children.length ? (children[children.length - 1] as ChildNode) : null
  node.parent = parent
  node.prev = prev
  node.next = null
  if (prev) prev.next = node as ChildNode
  children.push(node as ChildNode)
}

function FlatText(this: Record<string, unknown> & Links, data: string, parent: ParentNode): void {
  this.type = 'text'
  this.data = data
  link(this, parent)
}
FlatText.prototype = Text.prototype

function FlatElement(this: Record<string, unknown> & Links, name: string, attribs: object, parent: ParentNode): void {
  this.type = name === 'script' || name === 'style' ? name : 'tag'
  this.name = name
  this.attribs = attribs
  this.children = []
  link(this, parent)
}
FlatElement.prototype = Element.prototype

/** Text that adds itself to the end of its parent. */
export const AppendedText = FlatText as unknown as new (data: string, parent: ParentNode) => Text

/** An element that adds itself to the end of its parent. */
export const AppendedElement = FlatElement as unknown as new (
  name: string,
  attribs: Record<string, string>,
  parent: ParentNode,
) => Element
