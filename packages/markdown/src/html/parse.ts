import { Document, type Element, type ParentNode } from 'domhandler'
import { assertDepth } from '../limits.ts'
import type { DecodePiece } from '../types.ts'
import { VOID } from './elements.ts'
import { closeImplied, closeNamed } from './implied-ends.ts'
import { AppendedElement, AppendedText } from './nodes.ts'
import { PageNames } from './page-names.ts'
import { withPlainCode } from './plain-code.ts'
import { type StartTag, type TokenSink, tokenize } from './tokenize.ts'

/** A parsed page, with the names in it and the length of all its text. */
export type ParsedHtml = Document & { names: PageNames; textLength: number }

/** Parses HTML into elements and text; comments are left out. */
export function parseHtml(html: string, decode?: DecodePiece): ParsedHtml {
  const builder = new TreeBuilder(decode)
  tokenize(withPlainCode(html), builder)
  return builder.document
}

class TreeBuilder implements TokenSink {
  readonly document: ParsedHtml = Object.assign(new Document([]), { names: new PageNames(), textLength: 0 })
  private readonly open: Element[] = []
  private parent: ParentNode = this.document
  /** Where on the stack the outermost `<svg>` or `<math>` stands. */
  private foreignAt = Number.POSITIVE_INFINITY

  readonly decode: DecodePiece | undefined

  constructor(decode: DecodePiece | undefined) {
    this.decode = decode
  }

  isInForeignContent(): boolean {
    return this.open.length > this.foreignAt
  }

  text(text: string): void {
    const { children } = this.parent
    const last = children.length ? children[children.length - 1] : undefined
    if (last?.type === 'text') last.data += text
    else new AppendedText(text, this.parent)
    this.document.textLength += text.length
  }

  start({ name, attribs, isSelfClosing }: StartTag, isNew: boolean): void {
    const { open } = this
    if (open.length <= this.foreignAt) {
      closeImplied(open, name)
      this.settle()
      this.foreignAt = name === 'svg' || name === 'math' ? open.length : Number.POSITIVE_INFINITY
    }
    if (isNew) this.document.names.note(attribs)
    const element = new AppendedElement(name, { ...attribs }, this.parent)
    if (VOID.has(name) || (isSelfClosing && name !== 'script')) return
    assertDepth(open.push(element))
    this.parent = element
  }

  end(name: string): void {
    if ((this.parent as Element).name === name && name !== 'body') this.open.pop()
    else closeNamed(this.open, name)
    this.settle()
  }

  private settle(): void {
    const { open } = this
    this.parent = open.length ? (open[open.length - 1] as Element) : this.document
  }
}
