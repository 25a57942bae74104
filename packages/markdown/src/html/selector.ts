import { isTraversal, parse, type Selector, stringify } from 'css-what'
import type { Element } from 'domhandler'
import { NOTED_ATTRIBUTES, type PageNames } from './page-names.ts'
import { isElement, type Matcher, matcherFor } from './query.ts'

/** One selector of a list. Most belong to themes that a site does not use, so it is compiled only when it is needed. */
export class LazySelector {
  readonly tokens: Selector[]
  /** The classes and ids that a page must have somewhere for this to match, as `.class` and `#id`. */
  private readonly needs: string[]
  /** The texts that must be in some value of its attributes. */
  private readonly parts: string[]
  private matcher: Matcher | undefined

  constructor(tokens: Selector[]) {
    this.tokens = tokens
    this.needs = tokens.flatMap(needsOf)
    this.parts = tokens.flatMap(partsOf)
  }

  mayMatch(names: PageNames): boolean {
    const { needs, parts } = this
    for (let at = 0; at < needs.length; at++) if (!names.has(needs[at] as string)) return false
    for (let at = 0; at < parts.length; at++) if (!names.holds(parts[at] as string)) return false
    return true
  }

  matches(element: Element): boolean {
    this.matcher ??= compiled(this.tokens)
    return this.matcher(element)
  }
}

/** Where a selector's last compound starts: the part that speaks of the element itself. */
export const lastCompoundAt = (tokens: Selector[]): number => tokens.findLastIndex(isTraversal) + 1

/** For `:has(> b)`, css-select searches all of an element's descendants. A look at its children rules most out. */
function compiled(tokens: Selector[]): Matcher {
  const matcher = matcherFor(stringify([tokens]))
  const [has] = tokens.slice(lastCompoundAt(tokens)).flatMap(hasOf)
  if (has?.[0]?.type !== 'child') return matcher
  const end = has.findIndex((token, at) => at > 0 && isTraversal(token))
  const isChild = matcherFor(stringify([has.slice(1, end < 0 ? undefined : end)]))
  return (element) => element.children.some((child) => isElement(child) && isChild(child)) && matcher(element)
}

/** The selector in a `:has()` that has only one. */
const hasOf = (token: Selector): Selector[][] =>
  token.type === 'pseudo' && token.name === 'has' && Array.isArray(token.data) && token.data.length === 1
    ? token.data
    : []

export const selectorsIn = (list: string): LazySelector[] => parse(list).map((tokens) => new LazySelector(tokens))

function needsOf(token: Selector): string[] {
  if (token.type === 'pseudo') return hasOf(token).flat().flatMap(needsOf)
  if (token.type !== 'attribute' || token.ignoreCase === true) return []
  if (token.name === 'class' && token.action === 'element') return [`.${token.value}`]
  return token.name === 'id' && token.action === 'equals' ? [`#${token.value}`] : []
}

function partsOf(token: Selector): string[] {
  if (token.type !== 'attribute' || token.action === 'not' || !/^[ -~]+$/.test(token.value)) return []
  const isNoted = token.name === 'class' ? token.action !== 'element' : NOTED_ATTRIBUTES.includes(token.name)
  return isNoted ? [token.value.toLowerCase()] : []
}
