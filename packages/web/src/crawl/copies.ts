import { gunzipSync, gzipSync } from 'node:zlib'
import { MAX_PAGE_BYTES } from '@pagetwin/markdown'
import { asValue, isPassing, WebError } from '../errors.ts'
import type { Ask } from '../http/attempt.ts'
import type { Client } from '../http/client.ts'
import type { Reply } from '../http/reply.ts'
import type { Copy } from './record.ts'

/** The only headers that are kept: those that ask again, and those that say how to read the page. */
const KEPT = ['etag', 'last-modified', 'content-type', 'x-robots-tag', 'link']

/** Shorter pieces of a header's value, such as `en` or `Bearer`, turn up in pages by chance. */
const MIN_SECRET = 8

/** Requests pages with the help of the last run's copies, and gathers those for the next. */
export class Copies {
  private readonly client: Client
  private readonly earlier: Map<string, Copy>
  private readonly current = new Map<string, Copy>()
  private readonly secrets: string[]

  constructor(client: Client, earlier: Copy[]) {
    this.client = client
    this.earlier = new Map(earlier.map((copy) => [`${copy.url} ${copy.accept}`, copy]))
    const values = Object.values(client.headersFor(client.start))
    this.secrets = values
      .flatMap((value) => [value, ...value.split(/[\s;,=]+/)])
      .filter(({ length }) => length >= MIN_SECRET)
  }

  /** Asks whether the copy is still right. While the server fails, the copy stands in. */
  async get(url: URL, ask: Ask): Promise<Reply> {
    const accept = ask.headers?.accept ?? ''
    const key = `${url} ${accept}`
    const kept = restore(url, this.earlier.get(key))
    const conditions = conditionsOf(kept)
    const headers = { ...ask.headers, ...conditions }
    const answer = await this.client.get(url, { ...ask, headers, isConditional: Boolean(conditions) }).catch(asValue)

    let reply: Reply
    if (answer instanceof WebError) {
      if (!kept || !isPassing(answer)) throw answer
      reply = { ...kept, fault: answer }
    } else if (kept && answer.status === 304) {
      reply = { ...kept, isUnchanged: true }
      for (const [name, value] of keptHeaders(answer)) if (name !== 'content-type') reply.headers.set(name, value)
    } else reply = answer
    if (reply.bytes.length) this.keep(key, accept, reply)
    return reply
  }

  /** The copies of these addresses, in an order that does not depend on the server's speed. */
  of(urls: Set<string>): Copy[] {
    const keys = [...this.current.keys()].sort()
    return keys.flatMap((key) => this.current.get(key) ?? []).filter(({ url }) => urls.has(url))
  }

  private keep(key: string, accept: string, reply: Reply): void {
    const headers = keptHeaders(reply)
    const bytes = Buffer.from(reply.bytes)
    // A page may repeat the token that it was asked with.
    if (this.secrets.some((secret) => bytes.includes(secret) || headers.join().includes(secret))) return
    const body = gzipSync(bytes).toString('base64')
    this.current.set(key, { url: reply.url.href, accept, headers: Object.fromEntries(headers), body })
  }
}

const keptHeaders = ({ headers }: Reply) => [...headers].filter(([name]) => KEPT.includes(name))

/** A damaged copy is as good as none. */
function restore(url: URL, copy: Copy | undefined): Reply | undefined {
  if (!copy) return undefined
  try {
    const bytes = gunzipSync(Buffer.from(copy.body, 'base64'), { maxOutputLength: MAX_PAGE_BYTES })
    return { url, status: 200, headers: new Headers(copy.headers), bytes }
  } catch {
    return undefined
  }
}

function conditionsOf(kept: Reply | undefined): Record<string, string> | undefined {
  const [etag, date] = [kept?.headers.get('etag'), kept?.headers.get('last-modified')]
  if (!etag && !date) return undefined
  // Left alone, `fetch` adds `no-cache`, to which many servers never answer 304.
  return {
    'cache-control': 'max-age=0',
    ...(etag && { 'if-none-match': etag }),
    ...(date && { 'if-modified-since': date }),
  }
}
