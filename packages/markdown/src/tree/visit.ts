import type { Nodes } from 'mdast'

/** Calls `visitor` for a node and all below it, in document order. */
export function visit(node: Nodes, visitor: (node: Nodes) => void): void {
  visitor(node)
  if ('children' in node) for (const child of node.children) visit(child, visitor)
}
