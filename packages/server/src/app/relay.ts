import type { Ask } from '../ask.ts'
import { isFresh } from '../respond.ts'
import type { Client } from './client.ts'

/** `fetch` has undone the encoding that the first three describe, and the app's cookies are not the visitor's. */
const DROPPED = ['content-encoding', 'content-length', 'transfer-encoding', 'connection', 'keep-alive', 'set-cookie']

/** The app's own answer, as it is given to a visitor with no credentials. */
export async function relay(client: Client, { request, url }: Ask, route: string): Promise<Response> {
  const answer = await client.get(route, 'text/html, */*;q=0.8', url.search)
  const headers = new Headers(answer.headers)
  for (const name of DROPPED) headers.delete(name)
  const etag = headers.get('etag')
  const status = answer.status === 200 && etag && isFresh(request, etag) ? 304 : answer.status
  const hasBody = request.method !== 'HEAD' && status !== 304
  if (!hasBody) await answer.body?.cancel()
  return new Response(hasBody ? answer.body : null, { status, headers })
}
