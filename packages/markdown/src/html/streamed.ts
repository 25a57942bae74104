import type { ChildNode, Element, ParentNode } from 'domhandler'
import { isElement, walk } from './query.ts'
import type { ParsedHtml } from './tree.ts'

// React sends a slow part of a page after the rest, in a hidden element, with a script that moves it to its place.

const EDGE = 'data-md-suspense'
const COMMENT = /<!--(\/)?\$[?!~]?-->/g
/** `$RC` and `$RR` name the place and then the part; `$RS` names them the other way round. */
const MOVE = /\$R[CRS]\(\s*["']([^"']+)["']\s*,\s*["']([^"']+)["']/g

/** A search is slow for text that starts with `<`, which a page is full of. */
export const isStreamed = (html: string): boolean => html.includes('$?-->') && html.includes('<!--$?-->')

/** The tree that a browser has once those scripts have run. */
export function readStreamed(html: string, parse: (html: string) => ParsedHtml): ParsedHtml {
  // Only comments say where a placeholder ends, and the tree has none. A template may stand wherever they do.
  const page = parse(html.replace(COMMENT, (_, end) => `<template ${EDGE}="${end ? -1 : 1}"></template>`))
  const byId = new Map<string, Element>()
  const edges: Element[] = []
  const moves = [...html.matchAll(MOVE)].map(([, a = '', b = '']) => [a, b])
  walk(page, (element) => {
    const { id, 'data-sid': part, 'data-bid': boundary, 'data-pid': place } = element.attribs
    if (id) byId.set(id, element)
    if (EDGE in element.attribs) edges.push(element)
    // Under a strict content policy, templates give the orders in place of scripts.
    if (part && (boundary ?? place)) moves.push([(boundary ?? place) as string, part])
  })
  const changed = new Set<ParentNode>()
  for (const ids of moves) {
    const ends = ids.flatMap((id) => byId.get(id) ?? [])
    const [place, part] = ends[0]?.name === 'template' ? ends : ends.reverse()
    if (place?.name !== 'template' || !place.parent || !part?.parent || contains(part, place)) continue
    changed.add(place.parent).add(part.parent)
    move(part, place)
  }
  for (const edge of edges) if (edge.parent) changed.add(edge.parent)
  for (const parent of changed) {
    parent.children = parent.children.filter((child) => !depthChange(child) && child.parent === parent)
    relink(parent)
  }
  return page
}

const depthChange = (node: ChildNode | undefined): number => (isElement(node) ? Number(node.attribs[EDGE] ?? 0) : 0)

function contains(outer: Element, inner: ParentNode | null): boolean {
  return inner !== null && (inner === outer || contains(outer, inner.parent))
}

function move(part: Element, place: Element): void {
  const parent = place.parent as ParentNode
  const start = parent.children.indexOf(place)
  let end = start + 1
  // What stands between a boundary's template and its end is the placeholder.
  if (/B:[\da-f]+$/.test(place.attribs.id ?? '')) {
    for (let depth = 1, at = end; at < parent.children.length && depth; at++) {
      depth += depthChange(parent.children[at])
      if (!depth) end = at
    }
  }
  for (const child of parent.children.slice(start, end)) child.parent = null
  for (const child of part.children) child.parent = parent
  parent.children = parent.children.slice(0, start).concat(part.children, parent.children.slice(end))
  part.children = []
  part.parent = null
}

function relink({ children }: ParentNode): void {
  for (const [at, child] of children.entries()) {
    child.prev = children[at - 1] ?? null
    child.next = children[at + 1] ?? null
  }
}
