import type { Element } from 'domhandler'
import { BLOCKS, ENDS_PARAGRAPH, HEADINGS, INLINE, setOf } from './elements.ts'

/** A start tag ends the nearest open element in `ends`, unless one in `stops` is nearer. */
interface ImpliedEnd {
  ends: Set<string>
  stops: Set<string>
}

const CONTAINERS = new Set([...BLOCKS, 'button', 'object', 'template', 'svg', 'noscript'])
const ITEM_CONTAINERS = new Set([...CONTAINERS].filter((name) => !['p', 'div', 'address'].includes(name)))
const TABLE = setOf('table template')

const PARAGRAPH: ImpliedEnd = { ends: setOf('p'), stops: CONTAINERS }
const TERM: ImpliedEnd = { ends: setOf('dt dd'), stops: ITEM_CONTAINERS }
const CELL: ImpliedEnd = { ends: setOf('td th'), stops: setOf('tr table template') }
const ROW_GROUP: ImpliedEnd = { ends: setOf('thead tbody tfoot caption colgroup'), stops: TABLE }
const ROW: ImpliedEnd = { ends: setOf('tr caption colgroup'), stops: TABLE }
const OPTION: ImpliedEnd = { ends: setOf('option'), stops: setOf('select datalist optgroup') }
const RUBY: ImpliedEnd = { ends: setOf('rt rp'), stops: setOf('ruby') }
const HEADING: ImpliedEnd = { ends: HEADINGS, stops: new Set([...CONTAINERS, ...INLINE]) }

const IMPLIED = new Map<string, ImpliedEnd[]>([
  ...[...ENDS_PARAGRAPH].map((name): [string, ImpliedEnd[]] => [name, [PARAGRAPH]]),
  ...[...HEADINGS].map((name): [string, ImpliedEnd[]] => [name, [PARAGRAPH, HEADING]]),
  ['li', [{ ends: setOf('li'), stops: ITEM_CONTAINERS }, PARAGRAPH]],
  ['dt', [TERM, PARAGRAPH]],
  ['dd', [TERM, PARAGRAPH]],
  ['td', [CELL]],
  ['th', [CELL]],
  ['tr', [ROW]],
  ['thead', [ROW, ROW_GROUP]],
  ['tbody', [ROW, ROW_GROUP]],
  ['tfoot', [ROW, ROW_GROUP]],
  ['option', [OPTION]],
  ['optgroup', [OPTION, { ends: setOf('optgroup'), stops: setOf('select') }]],
  ['rt', [RUBY]],
  ['rp', [RUBY]],
  ['a', [{ ends: setOf('a'), stops: CONTAINERS }]],
])

/** Takes off the stack the elements whose end tags a start tag implies, as `<li>` does for `<li><p>`. */
export function closeImplied(open: Element[], name: string): void {
  // `<head>` may be left open, and nothing that can be seen belongs in it.
  if (open.length < 3 && open.at(-1)?.name === 'head' && (BLOCKS.has(name) || INLINE.has(name))) open.pop()
  const rules = IMPLIED.get(name)
  if (!rules) return
  for (let rule = 0; rule < rules.length; rule++) {
    const { ends, stops } = rules[rule] as ImpliedEnd
    for (let at = open.length - 1; at >= 0; at--) {
      const openName = (open[at] as Element).name
      if (ends.has(openName)) open.length = at
      if (open.length === at || stops.has(openName)) break
    }
  }
}

/** Takes off the stack what an end tag closes. Like a browser, it lets no stray tag reach out of a table cell. */
export function closeNamed(open: Element[], name: string): void {
  if (name === 'body' || name === 'html') return
  for (let at = open.length - 1; at >= 0; at--) {
    const openName = (open[at] as Element).name
    if (openName === name || (HEADINGS.has(name) && HEADINGS.has(openName))) open.length = at
    if (open.length === at || openName === 'table') return
  }
}
