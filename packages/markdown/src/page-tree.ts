import type { AnyNode, Element, ParentNode } from 'domhandler'
import type { Root, RootContent } from 'mdast'
import { type ContentRoot, findContentRoot, isGuess } from './html/content-root.ts'
import { closest, find, findOutermost, isElement, matcherFor, select } from './html/query.ts'
import { type Frame, frameOf } from './learn/frame.ts'
import { takeTitle } from './learn/take-title.ts'
import type { Setting, State } from './rule.ts'
import { generic } from './themes/generic.ts'
import { BOUNDARY, toBlocks, toPhrasing } from './tree/blocks.ts'
import { notesOf } from './tree/data.ts'
import { putTitle, titleOf } from './tree/title.ts'
import { visit } from './tree/visit.ts'
import type { DecodePiece } from './types.ts'
import { Walk } from './walk.ts'

/** A page as mdast, with what it was made from. */
export interface PageTree {
  tree: Root
  root: ContentRoot
  /** The elements that were converted. */
  sources: ParentNode[]
  state: State
  /** It has `<html>` or `<body>`, and so probably more than its content. */
  isDocument: boolean
  /** How the page was divided, if no known theme made it. */
  frame?: Frame
}

type PageSetting = Omit<Setting, 'document' | 'theme'>

/** A page that is parsed, and that no rule has seen yet. */
export interface ParsedPage extends Pick<PageTree, 'isDocument'> {
  found: ContentRoot
  /** It is of no known theme, so it is divided by what the site's other pages show. */
  needsFrame: boolean
}

/** Finds a page's content and converts it to mdast. `resolveUrls` is left to the caller. */
export const pageTree = (html: string, setting: PageSetting, decode?: DecodePiece): PageTree =>
  treeOf(parsePage(html, setting, decode), setting)

export function parsePage(html: string, setting: PageSetting, decode?: DecodePiece): ParsedPage {
  const isDocument = /<(!doctype|html|body)[\s>]/i.test(html)
  const found = rootOf(html, setting, isDocument, decode)
  return { found, isDocument, needsFrame: isDocument && isGuess(found) }
}

export function treeOf({ found, isDocument, needsFrame }: ParsedPage, setting: PageSetting): PageTree {
  const { page } = setting
  const frame = needsFrame ? frameOf(found, page?.learned?.(), page?.title) : undefined
  const root = frame ? { ...found, elements: frame.roots } : found
  const { document } = root
  const theme = (root.theme ?? (isDocument ? generic : undefined))?.name
  const state = new Walk(
    { ...setting, document, theme, template: frame && lessNamed(frame.template, setting) },
    frame?.content,
  )
  const title = frame && takeTitle(frame, state)
  const sources = root.elements.length ? withIncluded(root, state) : []
  const nodes = root.elements.length
    ? sources.flatMap((source) => convertRoot(source, state))
    : state.children(document)
  const tree: Root = { type: 'root', children: toBlocks(nodes) }
  // A template may have a heading that this page leaves blank.
  if (frame) tree.children = tree.children.filter((node) => node.type !== 'heading' || node.children.length > 0)
  if (frame?.template.size) trimRules(tree)
  if (title?.length) putTitle(tree, title, (frame?.title?.level ?? 0) > 1)
  else if (!frame) addOuterTitle(tree, root, state)
  return { tree, root, sources: root.elements.length ? sources : [document], state, isDocument, frame }
}

export function resolveUrls(tree: Root, { resolveUrl }: Pick<Setting, 'resolveUrl'>): void {
  if (!resolveUrl) return
  visit(tree, (node) => {
    if (node.type !== 'link' && node.type !== 'image') return
    node.url = resolveUrl(node.url, { kind: node.type, isSource: Boolean(notesOf(node)?.isSource) })
  })
}

function rootOf(
  html: string,
  { options }: Pick<Setting, 'options'>,
  isDocument: boolean,
  decode?: DecodePiece,
): ContentRoot {
  const root = findContentRoot(html, options.selectors, decode)
  // A fragment is all content, even where one part of it is an `<article>`.
  const isLoose = !root.isChosen && root.theme?.isFallback && root.elements[0]?.name !== 'main'
  return isLoose && !isDocument ? { document: root.document, elements: [], isChosen: false } : root
}

/** A root is content even where it looks like something to leave out. */
function convertRoot(element: Element, state: State): RootContent[] {
  return [BOUNDARY, ...(state.dropReason(element) ? state.byTag(element) : state.one(element))]
}

/** The roots, and what `selectors.include` names outside them, in the page's order. */
function withIncluded({ document, elements }: ContentRoot, state: State): Element[] {
  const include = state.setting.options.selectors?.include
  if (!include?.length) return elements
  const isIncluded = matcherFor(include.join())
  return findOutermost(document, (element) => elements.includes(element) || isIncluded(element))
}

/** What the user has named in `selectors.include` or `handlers` is no template. */
function lessNamed(template: Set<AnyNode>, { options }: Pick<Setting, 'options'>): Set<AnyNode> {
  const named = [...(options.selectors?.include ?? []), ...Object.keys(options.handlers ?? {})]
  if (!named.length) return template
  const isNamed = matcherFor(named.join())
  return new Set([...template].filter((node) => !isElement(node) || !isNamed(node)))
}

/** A rule that set the template apart from the content has nothing left to separate. */
function trimRules({ children }: Root): void {
  while (children[0]?.type === 'thematicBreak') children.shift()
  while (children.at(-1)?.type === 'thematicBreak') children.pop()
}

/** Many themes put the title above the content root. */
function addOuterTitle(tree: Root, { document, elements, theme }: ContentRoot, state: State): void {
  if (!elements.length || titleOf(tree)) return
  const isOutside = (element: Element): boolean => !closest(element, (above) => elements.includes(above))
  const isChrome = (element: Element): boolean => element.name === 'nav' || state.dropReason(element) !== undefined
  // An H1 that is a link is the site's name.
  const isTitle = (element: Element): boolean =>
    element.name === 'h1' && isOutside(element) && !closest(element, isChrome) && !select(element, 'a:not([href^="#"])')
  const title = (theme?.title && select(document, theme.title)) || find(document, isTitle)
  const children = title ? toPhrasing(state.byTag(title)) : []
  if (children.length) tree.children.unshift({ type: 'heading', depth: 1, children })
}
