import { findOutermost, matcherFor, parseHtml, rawText, select } from '@pagetwin/markdown'
import { removeElement } from 'domutils'
import { WebError } from '../errors.ts'
import type { Reply } from '../http/reply.ts'

/** No placeholder is longer than this, markup included. */
const MAX_SHELL = 20_000
const PLACEHOLDER = /^(loading|please wait)\b.{0,30}$|^.{0,120}\b(enable|requires?|needs?) javascript\b.{0,120}$/i
const SCRIPT = /<script\b(?![^>]{0,200}ld\+json)/i
const EMPTY_MOUNT = /<(div|main)\s[^>]{0,200}\bid=["']?(root|app|__next|__nuxt|svelte)\b[^>]{0,200}>\s*<\/\1>/i

/** Throws for a page that has nothing to read, and says whether scripts would fill it. */
export function assertContent({ url, status, isRendered }: Reply, source: string, article: { html: string }): void {
  if (article.html.length > MAX_SHELL) return
  const main = select(parseHtml(article.html), 'main')
  if (!main || select(main, 'img, video, audio, iframe:not(noscript *)')) return
  const words = () => rawText(main).replace(/\s+/g, ' ').trim()
  const remove = (selector: string) => findOutermost(main, matcherFor(selector)).forEach(removeElement)

  remove('noscript:not(:has(h1, h2, ul, pre)), svg')
  const isBlank = !words()
  remove('h1, header, footer')
  const isShell = isBlank || PLACEHOLDER.test(words()) || (words().length < 40 && EMPTY_MOUNT.test(source))
  if (isShell && isRendered) throw new WebError('empty', url, 'the page is empty even in a browser', { status })
  if (isShell && SCRIPT.test(source)) {
    const reason = 'the page is an empty shell that its JavaScript fills, so it needs a browser: use --render'
    throw new WebError('needs-browser', url, reason, { status })
  }
  if (isBlank) throw new WebError('empty', url, 'the page is empty', { status })
}
