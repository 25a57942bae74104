import type { Selector } from 'css-what'
import type { Element } from 'domhandler'
import type { PageNames } from './page-names.ts'
import { type LazySelector, lastCompoundAt, selectorsIn } from './selector.ts'

interface Row<Value> {
  order: number
  value: Value
  selector: LazySelector
  /** Every element that has the row's key matches. */
  isCertain: boolean
}

type Shelf<Value> = Map<string, Row<Value>[]>

const MAX_CACHED_CLASS_LISTS = 5000
/** More elements have these than have any one tag. */
const COMMON_ATTRIBUTES = ['class', 'id', 'href', 'style']

/** Finds which of many selectors match an element, by trying only those filed under its tag, classes or attributes. */
export class SelectorIndex<Value> {
  private readonly byTag: Shelf<Value> = new Map()
  private readonly byClass: Shelf<Value> = new Map()
  private readonly byAttribute: Shelf<Value> = new Map()
  /** Rows such as `[class*=card]`, by the text that the class attribute must hold. */
  private readonly byClassPart: Shelf<Value> = new Map()
  private readonly unfiled: Row<Value>[] = []
  private readonly byClassList: Shelf<Value> = new Map()
  private size = 0

  add(selectors: string, value: Value): void {
    const order = this.size++
    for (const selector of selectorsIn(selectors)) {
      const key = this.keyOf(selector.tokens)
      const row = { order, value, selector, isCertain: Boolean(key?.isExact) && selector.tokens.length === 1 }
      if (!key) this.unfiled.push(row)
      else key.shelf.set(key.name, [...(key.shelf.get(key.name) ?? []), row])
    }
    this.byClassList.clear()
  }

  /** The lookup for one page, given its names: an element → the values that match it, in the order added. */
  forPage(names: PageNames): (element: Element) => Value[] | undefined {
    const possible = (rows: Row<Value>[] = []): Row<Value>[] => rows.filter((row) => row.selector.mayMatch(names))
    const unfiled = possible(this.unfiled)
    const byTag = memo((name) => [...possible(this.byTag.get(name)), ...unfiled])
    const byClassList = memo((list) => possible(this.rowsForClasses(list)))
    const byAttribute = memo((name) => possible(this.byAttribute.get(name)))
    return (element) => {
      let rows = collect(byTag(element.name), element, undefined)
      const { attribs } = element
      for (const name in attribs) {
        if (name === 'class') rows = collect(byClassList(attribs.class as string), element, rows)
        if (this.byAttribute.has(name)) rows = collect(byAttribute(name), element, rows)
      }
      if (rows?.length === 1) return [(rows[0] as Row<Value>).value]
      return rows?.sort((a, b) => a.order - b.order).map((row) => row.value)
    }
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
  private keyOf(tokens: Selector[]): { shelf: Shelf<Value>; name: string; isExact: boolean } | undefined {
    const compound = tokens.slice(lastCompoundAt(tokens))
    const attributes = compound.flatMap((token) => (token.type === 'attribute' && token.action !== 'not' ? token : []))
    const classes = attributes.filter(({ name, value, ignoreCase }) => name === 'class' && value && ignoreCase !== true)
    const part = classes.find(({ action }) => action !== 'element')
    if (part) return { shelf: this.byClassPart, name: part.value, isExact: part.action === 'any' }
    if (classes[0]) return { shelf: this.byClass, name: classes[0].value, isExact: true }
    const tag = compound.find((token) => token.type === 'tag')
    const attribute =
      attributes.find(({ name }) => !COMMON_ATTRIBUTES.includes(name)) ?? (tag ? undefined : attributes[0])
    if (attribute) {
      return { shelf: this.byAttribute, name: attribute.name.toLowerCase(), isExact: attribute.action === 'exists' }
    }
    return tag && { shelf: this.byTag, name: tag.name.toLowerCase(), isExact: true }
  }
}

function memo<Result>(find: (key: string) => Result): (key: string) => Result {
  const known = new Map<string, Result>()
  return (key) => known.get(key) ?? (known.set(key, find(key)).get(key) as Result)
}

function collect<Value>(
  rows: Row<Value>[],
  element: Element,
  found: Row<Value>[] | undefined,
): Row<Value>[] | undefined {
  let result = found
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as Row<Value>
    if (!row.isCertain && !row.selector.matches(element)) continue
    result ??= []
    result.push(row)
  }
  return result
}
