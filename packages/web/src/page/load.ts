import { type Head, readHead } from '@pagetwin/markdown'
import type { Browser } from '../browser/browser.ts'
import { WebError } from '../errors.ts'
import { linkedUrl } from '../http/address.ts'
import type { Ask } from '../http/attempt.ts'
import { type Client, MAX_REDIRECTS, tooManyRedirects } from '../http/client.ts'
import { decodeReply, kindOf, mayBePage, mediaType, type Reply } from '../http/reply.ts'

export const AS_HTML: Ask = { headers: { accept: 'text/html, application/xhtml+xml, */*;q=0.5' }, wants: mayBePage }

/** Requests the client's page, through redirects of every kind. */
export async function loadPage(client: Client, browser?: Browser): Promise<Reply> {
  let url = client.start
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const sent = await client.follow(url, AS_HTML)
    const kind = kindOf(sent)
    if (kind === 'other') {
      const reason = `this is not a page, but ${mediaType(sent.headers) || 'a file of no declared type'}`
      throw new WebError('not-a-page', sent.url, reason, { status: sent.status })
    }
    if (kind !== 'html') return sent
    const reply = (await browser?.render(sent)) ?? sent
    const next = reply.location ?? refreshTarget(reply.url, readHead(decodeReply(reply).text))
    if (!next) return reply
    url = next
  }
  throw tooManyRedirects(client.start)
}

/** Where a `<meta http-equiv="refresh">` leads, unless it only reloads the page. */
export function refreshTarget(url: URL, { redirect }: Head): URL | undefined {
  const target = linkedUrl(redirect, url)
  return target?.href === url.href ? undefined : target
}
