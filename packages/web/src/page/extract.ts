import { findContentRoot, type Head, PageError, parseHtml, type Selectors } from '@pagetwin/markdown'
import { WebError } from '../errors.ts'
import type { Reply } from '../http/reply.ts'
import type { Article } from './reader.ts'
import { assertContent } from './shell.ts'

/** A page, ready for the converter. */
export interface Extract extends Article {
  /** The converter finds its content by itself: by a theme's rules, or by `selectors.content`. */
  isKnown: boolean
}

/** Leaves a page of a known theme to that theme's rules, and gives any other to Readability. */
export async function extract(reply: Reply, html: string, head: Head, selectors: Selectors = {}): Promise<Extract> {
  try {
    const { theme, isChosen } = findContentRoot(html, selectors)
    if (isChosen || (theme && !theme.isFallback)) return { html, isKnown: true }
    const { readArticle } = await import('./reader.ts')
    const article = readArticle(parseHtml(html), head, selectors)
    assertContent(reply, html, article)
    return { ...article, isKnown: false }
  } catch (cause) {
    throw pageFault(reply, cause)
  }
}

/** Names the page that the converter refused. */
export function pageFault({ url, status }: Reply, cause: unknown): unknown {
  return cause instanceof PageError ? new WebError('unreadable', url, cause.message, { status, cause }) : cause
}
