import { type ChildNode, Document, Element, Text } from 'domhandler'
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2'
import { assertDepth } from '../limits.ts'
import { VOID } from './elements.ts'
import { closeImplied, closeNamed } from './implied-ends.ts'

// Colour spans are most of a docs page's tags and mean nothing, and a native search drops them far faster than the
// tokenizer reads them. A span with a bare `&` stays, or it could join the next one's text into an entity.
const COLOUR_SPAN =
  /<span (?:style="(?:color:|--shiki|--0)(?![^"]*(?:user-select|display))[^"]*"|class="token [^"]*"(?: style="color:[^"]*")?)>([^<&]*(?:&#?\w+;[^<&]*)*)<\/span>/g

/** Parses HTML into elements and text; comments are left out. */
export function parseHtml(html: string): Document {
  const source = withoutColourSpans(html)
  const builder = new TreeBuilder(source)
  const tokenizer = new Tokenizer({}, builder)
  tokenizer.write(source)
  tokenizer.end()
  return builder.document
}

function withoutColourSpans(html: string): string {
  let result = ''
  let done = 0
  for (let start = html.indexOf('<pre'); start >= 0; start = html.indexOf('<pre', done)) {
    const end = html.indexOf('</pre>', start)
    if (end < 0) break
    result += html.slice(done, start) + html.slice(start, end).replace(COLOUR_SPAN, '$1')
    done = end
  }
  return result + html.slice(done)
}

/** htmlparser2's own builder only looks at the innermost element for implied end tags, which misreads minified pages. */
class TreeBuilder implements TokenizerCallbacks {
  readonly document = new Document([])
  private readonly source: string
  private readonly open: Element[] = []
  private element = new Element('', {})
  private attribute = ''
  private value = ''
  /** Where on the stack the outermost `<svg>` or `<math>` stands. */
  private foreignAt = Number.POSITIVE_INFINITY

  constructor(source: string) {
    this.source = source
  }

  private append(node: ChildNode): void {
    const parent = this.open[this.open.length - 1] ?? this.document
    const previous = parent.children[parent.children.length - 1]
    if (previous) {
      previous.next = node
      node.prev = previous
    }
    node.parent = parent
    parent.children.push(node)
  }

  private addText(text: string): void {
    const { children } = this.open[this.open.length - 1] ?? this.document
    const last = children[children.length - 1]
    if (last?.type === 'text') last.data += text
    else this.append(new Text(text))
  }

  private addElement(isSelfClosing: boolean): void {
    const { element, open } = this
    const isForeignRoot = element.name === 'svg' || element.name === 'math'
    if (!this.isInForeignContext()) {
      closeImplied(open, element.name)
      this.foreignAt = isForeignRoot ? open.length : Number.POSITIVE_INFINITY
    }
    this.append(element)
    if (VOID.has(element.name) || (isSelfClosing && element.name !== 'script' && element.name !== 'textarea')) return
    assertDepth(open.push(element))
  }

  isInForeignContext(): boolean {
    return this.open.length > this.foreignAt
  }

  ontext(start: number, end: number): void {
    this.addText(this.source.slice(start, end))
  }

  ontextentity(codePoint: number): void {
    this.addText(String.fromCodePoint(codePoint))
  }

  onopentagname(start: number, end: number): void {
    this.element = new Element(this.source.slice(start, end).toLowerCase(), {})
  }

  onattribname(start: number, end: number): void {
    this.attribute = this.source.slice(start, end).toLowerCase()
  }

  onattribdata(start: number, end: number): void {
    this.value += this.source.slice(start, end)
  }

  onattribentity(codePoint: number): void {
    this.value += String.fromCodePoint(codePoint)
  }

  onattribend(): void {
    // Scoping attributes differ for each component, and would make every element's attributes a slow dictionary.
    if (!this.attribute.startsWith('data-v-') && !this.attribute.startsWith('data-astro-cid')) {
      this.element.attribs[this.attribute] ??= this.value
    }
    this.value = ''
  }

  onopentagend(): void {
    this.addElement(false)
  }

  onselfclosingtag(): void {
    this.addElement(true)
  }

  onclosetag(start: number, end: number): void {
    const name = this.source.slice(start, end).toLowerCase()
    if (this.open[this.open.length - 1]?.name === name && name !== 'body') this.open.pop()
    else closeNamed(this.open, name)
  }

  oncdata(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onprocessinginstruction(): void {}
  onend(): void {}
}
