import { findOutermost, type Head, matcherFor, type Selectors, select, selectAll } from '@pagetwin/markdown'
import { render } from 'dom-serializer'
import type { Document } from 'domhandler'
import { removeElement } from 'domutils'
import { removeClutter, textLength } from './clutter.ts'
import { isInside, settleHeading, wordsOf } from './heading.ts'
import { judge, type Verdict } from './readability.ts'
import { contentRegion } from './region.ts'

/** Readability's time grows faster than a page does. Past this, a page's landmarks have to do. */
const MAX_ELEMENTS = 10_000

/** A page of no known theme, cut down to its content. */
export interface Article extends Omit<Verdict, 'kept'> {
  /** A whole page, with the content as its `<main>`. */
  html: string
  /** The words of its H1. */
  heading?: string
}

/** Finds the content of a page with Readability. It changes `document`. */
export function readArticle(document: Document, head: Head, { exclude = [], include = [] }: Selectors): Article {
  const facts = selectAll(document, 'title:not(svg *), base, meta[name], meta[property]')
  const headHtml = render(facts, { encodeEntities: 'utf8' })
  const data = render(selectAll(document, 'script[type="application/ld+json"]'))
  const attribs = select(document, 'html')?.attribs ?? {}

  const included = include.length ? findOutermost(document, matcherFor(include.join())) : []
  const unwanted = selectAll(document, ['script:not([type^="math/tex"]), style, template', ...exclude].join())
  for (const element of [...facts, ...unwanted]) removeElement(element)
  const body = select(document, 'body') ?? document
  removeClutter(body)

  const isHuge = selectAll(body, '*').length > MAX_ELEMENTS
  // Below its threshold Readability takes clutter back in, so a short page gets a low one.
  const threshold = Math.min(500, Math.ceil(textLength(body) / 10) || 1)
  const { kept, ...verdict } = judge(isHuge ? [] : body.children, headHtml + data, threshold)
  const headings = selectAll(body, 'h1')
  const region = contentRegion(body, kept)
  const heading = settleHeading(headings, region, head)
  const above = heading && !isInside(heading, region) ? [heading] : []
  const below = included.filter((element) => element !== region && !isInside(element, region))

  const content = render([...above, ...region.children, ...below], { encodeEntities: 'utf8' })
  const lang = /^[\w-]+$/.test(attribs.lang ?? '') ? ` lang="${attribs.lang}"` : ''
  const html = `<!doctype html><html${lang}><head>${headHtml}</head><body><main>${content}</main></body></html>`
  return { ...verdict, html, heading: heading && wordsOf(heading) }
}
