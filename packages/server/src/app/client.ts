import { type Addresses, bareRoute, parseUrl } from '@pagetwin/core/pure'
import { decodeText, MAX_PAGE_BYTES } from '@pagetwin/markdown'
import { routeAt } from '../ask.ts'
import type { AppOptions } from '../options.ts'
import { TYPES } from '../respond.ts'

/** Marks the handler's own requests, so that one which comes back round to it is not sent on again. */
export const OWN_REQUEST = 'x-pagetwin'

/** The app could not be reached, or failed. It is never cached. */
export class AppError extends Error {}

/** What the app has at a route. `other` is anything that is there but is not to be read, such as a locked page. */
export type Fetched =
  | { kind: 'text'; route: string; text: string }
  | { kind: 'moved'; route: string }
  | { kind: 'missing' }
  | { kind: 'other' }

/** The only way to the app. It takes routes and not URLs, so nothing can point it at another site. */
export interface Client {
  get(route: string, accept: string, search?: string): Promise<Response>
  /** Follows redirects to other spellings of the same page, and no others: one may lead to a login form. */
  page(route: string): Promise<Fetched>
  /** The text of a file that is not a page, such as a sitemap. */
  file(route: string): Promise<string | undefined>
}

const TIMEOUT_MS = 30_000
const MAX_REDIRECTS = 3

export function createClient(fetch: AppOptions['fetch'], addresses: Addresses): Client {
  async function get(route: string, accept: string, search = ''): Promise<Response> {
    const headers = { accept, [OWN_REQUEST]: '1' }
    const signal = AbortSignal.timeout(TIMEOUT_MS)
    const request = new Request(addresses.url(route) + search, { headers, signal, redirect: 'manual' })
    const answer = await unlessAborted(signal, async () => fetch(request))
    if (typeof answer === 'string') return new Response(answer, { headers: { 'content-type': TYPES.html } })
    return answer ?? new Response(null, { status: 404 })
  }

  /** An app behind a proxy may redirect to its inner address. Only the path of that is used. */
  function movedTo(route: string, response: Response): string | undefined {
    const location = response.status >= 300 && response.status < 400 && response.headers.get('location')
    const target = location ? parseUrl(location, addresses.url(route)) : undefined
    const isOwn = target && (addresses.isOwn(target) || target.origin === parseUrl(response.url)?.origin)
    return isOwn ? routeAt(target, addresses) : undefined
  }

  async function read(route: string, isPage: boolean, hops = 0): Promise<Fetched> {
    const response = await get(route, isPage ? 'text/html' : '*/*')
    const { status, headers } = response
    const type = headers.get('content-type') ?? 'text/html'
    if (status === 200 && (!isPage || /html/i.test(type))) {
      const charset = /charset="?([\w-]+)/i.exec(type)?.[1]
      return { kind: 'text', route, text: decodeText(await bytesOf(response), { isHtml: isPage, charset }).text }
    }
    await response.body?.cancel()
    if (status >= 500 || status === 429) throw new Error(`the app answered ${status}`)
    const target = movedTo(route, response)
    if (target === undefined) return { kind: status === 404 || status === 410 ? 'missing' : 'other' }
    if (isPage && bareRoute(target) !== bareRoute(route)) return { kind: 'moved', route: target }
    return hops < MAX_REDIRECTS ? read(target, isPage, hops + 1) : { kind: 'other' }
  }

  return {
    get: (route, accept, search) => get(route, accept, search).catch(failed(route)),
    page: (route) => read(route, true).catch(failed(route)),
    async file(route) {
      const fetched = await read(route, false).catch(failed(route))
      return fetched.kind === 'text' ? fetched.text : undefined
    },
  }
}

const failed =
  (route: string) =>
  (cause: unknown): never => {
    throw new AppError(`${route} could not be fetched: ${cause instanceof Error ? cause.message : cause}`, { cause })
  }

/** The user's function may ignore the signal, and every later request for the page would wait on it for ever. */
function unlessAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason)
    signal.addEventListener('abort', abort)
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort))
  })
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  let bytes = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      bytes += chunk.length
      if (bytes > MAX_PAGE_BYTES) throw new Error('it is over 20 MB, which is the limit')
      controller.enqueue(chunk)
    },
  })
  return new Uint8Array(await new Response(response.body?.pipeThrough(limit)).arrayBuffer())
}
