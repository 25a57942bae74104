import type { AnyNode, Element, ParentNode } from 'domhandler'
import type { BlockContent, RootContent } from 'mdast'
import { tagRules } from './handlers/index.ts'
import { gapBefore } from './handlers/layout.ts'
import { BLOCKS } from './html/elements.ts'
import { findOutermost, isElement, matcherFor, select, selectAll, walk } from './html/query.ts'
import { PRIVATE_USE, withoutGlyphs } from './html/shown-text.ts'
import type { Action, DropReason, Setting, State } from './rule.ts'
import { BOUNDARY, toBlocks } from './tree/blocks.ts'
import type { HandlerContext } from './types.ts'

const SPACES = /[\t\n\r\f][ \t\n\r\f]*| [ \t\n\r\f]+/g

const MAY_CHANGE = new RegExp(`${SPACES.source}|${PRIVATE_USE.source}`)

/** A text as a browser shows it. Most are a line break between two tags, or need no change. */
function shown(text: string): string {
  if (text === '\n') return ' '
  return MAY_CHANGE.test(text) ? withoutGlyphs(text).replace(SPACES, ' ') : text
}

/** Walks one page's elements, and asks the rules what each becomes. */
export class Walk implements State {
  readonly setting: Setting
  readonly warnings: Set<string> = new Set()
  readonly footnotes: Map<string, string> = new Map()
  readonly replaced: Map<AnyNode, RootContent[]> = new Map()
  readonly made: Map<Element, RootContent[]> = new Map()
  readonly context: HandlerContext
  readonly actionsFor: (element: Element) => Action[] | undefined
  private ids: Map<string, Element> | undefined

  private readonly content: Set<AnyNode> | undefined

  /** `content` has the elements that are no chrome, whatever the rules guess. */
  constructor(setting: Setting, content?: Set<AnyNode>) {
    this.setting = setting
    this.content = content
    this.actionsFor = setting.rules.forPage(setting.document.names)
    this.context = {
      children: (element) => this.children(element),
      text: (element) => this.text(element),
      select,
      selectAll,
    }
  }

  one(element: Element): RootContent[] {
    const replacement = this.replaced.size ? this.replaced.get(element) : undefined
    if (replacement) return replacement
    if (this.isTemplate(element)) return this.includedIn(element)
    const actions = this.actionsFor(element)
    if (!actions) return this.byTag(element)
    let isKept = false
    for (const action of actions) {
      if (action.type === 'keep') isKept = true
      else if (action.type === 'rule') {
        const nodes = action.rule(element, this)
        if (nodes) return nodes
      } else if (!isKept && this.drops(action, element)) return this.includedIn(element)
    }
    return this.byTag(element)
  }

  byTag(element: Element): RootContent[] {
    const nodes = this.setting.standIn?.(element, this) ?? tagRules.get(element.name)?.(element, this)
    if (nodes) return nodes
    return BLOCKS.has(element.name) ? this.block(element) : this.children(element)
  }

  children(parent: ParentNode): RootContent[] {
    const nodes: RootContent[] = []
    const { children } = parent
    // Until a function is optimized, which a short build never sees, `for…of` costs several times this.
    for (let at = 0; at < children.length; at++) {
      const child = children[at] as AnyNode
      const gap = at ? gapBefore(child) : undefined
      if (gap) nodes.push(gap)
      if (child.type === 'text') {
        const isGone = this.setting.template?.has(child) || (this.replaced.size > 0 && this.replaced.has(child))
        if (!isGone) nodes.push({ type: 'text', value: shown(child.data) })
      } else if (isElement(child)) {
        const converted = this.one(child)
        this.made.set(child, converted)
        for (let each = 0; each < converted.length; each++) nodes.push(converted[each] as RootContent)
      }
    }
    return nodes
  }

  blocks(parent: ParentNode): BlockContent[] {
    return toBlocks(this.children(parent))
  }

  block(element: Element): RootContent[] {
    const blocks = this.blocks(element)
    return blocks.length ? blocks : [BOUNDARY]
  }

  text(element: Element): string {
    const read = (node: AnyNode): string => {
      if (node.type === 'text') return withoutGlyphs(node.data)
      if (!isElement(node) || node.name === 'svg' || this.dropReason(node)) return ''
      const inner = node.children.map(read).join('')
      return BLOCKS.has(node.name) || node.name === 'br' ? ` ${inner} ` : inner
    }
    return element.children.map(read).join('').replace(SPACES, ' ').trim()
  }

  dropReason(element: Element, actions: Action[] | undefined = this.actionsFor(element)): DropReason | undefined {
    if (this.isTemplate(element)) return 'template'
    for (const action of actions ?? NO_ACTIONS) {
      if (action.type === 'keep') return undefined
      if (action.type === 'drop' && this.drops(action, element)) return action.reason
    }
    return undefined
  }

  elementById(id: string): Element | undefined {
    if (!this.ids) {
      const ids = new Map<string, Element>()
      walk(this.setting.document, (element) => {
        if (element.attribs.id && !ids.has(element.attribs.id)) ids.set(element.attribs.id, element)
      })
      this.ids = ids
    }
    return this.ids.get(id)
  }

  private isTemplate(element: Element): boolean {
    return this.setting.template?.has(element) === true
  }

  private drops(action: Action, element: Element): boolean {
    if (action.type !== 'drop' || (action.theme && action.theme !== this.setting.theme)) return false
    if (action.reason === 'chrome' && this.content?.has(element)) return false
    return !action.when || action.when(element, this)
  }

  /** What `selectors.include` rescues from an element that is left out. */
  private includedIn(element: Element): RootContent[] {
    const include = this.setting.options.selectors?.include
    const rescued = include?.length ? findOutermost(element, matcherFor(include.join())) : []
    const nodes = rescued.flatMap((included) => this.one(included))
    return BLOCKS.has(element.name) ? [BOUNDARY, ...nodes, BOUNDARY] : nodes
  }
}

const NO_ACTIONS: Action[] = []
