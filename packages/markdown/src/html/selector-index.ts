import { parse, type Selector, stringify } from 'css-what'
import type { Element } from 'domhandler'
import { type Matcher, matcherFor } from './query.ts'

interface Row<Value> {
  order: number
  value: Value
  selector: string
  /** Compiled when an element first has the row's key. Most rows belong to themes that a site does not use. */
  test?: Matcher
}

const always: Matcher = () => true
const MAX_CACHED_CLASS_LISTS = 5000

/** Finds which of many selectors match an element, by trying only those filed under its tag, classes or attributes. */
export class SelectorIndex<Value> {
  private readonly byTag = new Map<string, Row<Value>[]>()
  private readonly byClass = new Map<string, Row<Value>[]>()
  private readonly byAttribute = new Map<string, Row<Value>[]>()
  /** Rows such as `[class*=card]`, by the text that the class attribute must hold. */
  private readonly byClassPart = new Map<string, Row<Value>[]>()
  private readonly unfiled: Row<Value>[] = []
  private readonly byClassList = new Map<string, Row<Value>[]>()
  private size = 0

  add(selectors: string, value: Value): void {
    const order = this.size++
    for (const tokens of parse(selectors)) {
      const row: Row<Value> = { order, value, selector: stringify([tokens]) }
      const key = this.keyOf(tokens)
      if (key?.isExact && tokens.length === 1) row.test = always
      if (!key) this.unfiled.push(row)
      else key.shelf.set(key.name, [...(key.shelf.get(key.name) ?? []), row])
    }
    this.byClassList.clear()
  }

  /** The values whose selectors match, in the order that they were added. */
  lookup(element: Element): Value[] | undefined {
    let rows = collect(this.byTag.get(element.name), element, collect(this.unfiled, element, undefined))
    for (const name in element.attribs) {
      if (name === 'class') rows = collect(this.rowsForClasses(element.attribs.class as string), element, rows)
      rows = collect(this.byAttribute.get(name), element, rows)
    }
    return rows?.sort((a, b) => a.order - b.order).map((row) => row.value)
  }

  private rowsForClasses(classList: string): Row<Value>[] {
    let rows = this.byClassList.get(classList)
    if (!rows) {
      rows = classList.split(/\s+/).flatMap((name) => this.byClass.get(name) ?? [])
      for (const [part, partRows] of this.byClassPart) if (classList.includes(part)) rows.push(...partRows)
      if (this.byClassList.size >= MAX_CACHED_CLASS_LISTS) this.byClassList.clear()
      // A copy, because a slice of the page would keep the whole page in memory.
      this.byClassList.set(JSON.parse(JSON.stringify(classList)), rows)
    }
    return rows
  }

  /** The rarest thing that the selector's last compound asks of an element. */
  private keyOf(tokens: Selector[]): { shelf: Map<string, Row<Value>[]>; name: string; isExact: boolean } | undefined {
    const start = tokens.findLastIndex(({ type }) => !/^(tag|attribute|pseudo|universal)/.test(type))
    const compound = tokens.slice(start + 1)
    const attributes = compound.flatMap((token) => (token.type === 'attribute' && token.action !== 'not' ? token : []))
    const named = attributes.find(({ name, value, ignoreCase }) => name === 'class' && value && ignoreCase !== true)
    if (named?.action === 'element') return { shelf: this.byClass, name: named.value, isExact: true }
    if (named) return { shelf: this.byClassPart, name: named.value, isExact: named.action === 'any' }
    const [attribute] = attributes
    if (attribute) {
      return { shelf: this.byAttribute, name: attribute.name.toLowerCase(), isExact: attribute.action === 'exists' }
    }
    const tag = compound.find((token) => token.type === 'tag')
    return tag && { shelf: this.byTag, name: tag.name.toLowerCase(), isExact: true }
  }
}

function collect<Value>(
  rows: Row<Value>[] | undefined,
  element: Element,
  found: Row<Value>[] | undefined,
): Row<Value>[] | undefined {
  if (rows === undefined) return found
  let result = found
  for (const row of rows) {
    row.test ??= matcherFor(row.selector)
    if (!row.test(element)) continue
    result ??= []
    result.push(row)
  }
  return result
}
