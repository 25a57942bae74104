import type { Nodes, Parent } from 'mdast'

/** Calls `visitor` for a node and all below it, in document order. Returning `false` skips the node's children. */
export function visit(node: Nodes, visitor: (node: Nodes) => unknown): void {
  const children = visitor(node) === false ? undefined : (node as Parent).children
  if (children) for (let at = 0; at < children.length; at++) visit(children[at] as Nodes, visitor)
}
