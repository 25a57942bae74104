import { decodeText, isHtmlPage } from '@pagetwin/core'
import { deadLink, namesText, type Outcome } from './target.ts'

const MAX_BYTES = 256 * 1024 * 1024
const START_BYTES = 4096

/** Statuses that refuse this client or this moment, and say nothing of whether the page is there. */
const UNDECIDED = new Set([401, 403, 407, 408, 429, 999])

/** A server's answer. */
export interface Reply {
  ok: boolean
  status: number
  /** After redirects. */
  url: string
  contentType: string
  bytes: Uint8Array
}

/** Sends a GET and reads the whole answer, or only its start. It rejects with the cause in words. */
export type Request = (url: string, extent?: 'whole' | 'start') => Promise<Reply>

export function createRequest(timeout: number): Request {
  return async (url, extent = 'whole') => {
    try {
      const response = await fetch(url, { headers: { 'user-agent': 'pagetwin' }, signal: AbortSignal.timeout(timeout) })
      const bytes = await readBody(response, extent === 'start' || !response.ok ? START_BYTES : MAX_BYTES)
      if (bytes.length >= MAX_BYTES) throw new Error('the answer is over 256 MB')
      const { ok, status, headers } = response
      return { ok, status, url: response.url, contentType: headers.get('content-type') ?? '', bytes }
    } catch (error) {
      const { name, message, cause } = error as Error & { cause?: NodeJS.ErrnoException }
      throw new Error(
        name === 'TimeoutError' ? `no answer within ${timeout} ms` : cause?.message || cause?.code || message,
      )
    }
  }
}

async function readBody(response: Response, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of response.body ?? []) {
    chunks.push(chunk)
    length += chunk.length
    if (length >= limit) break
  }
  return Buffer.concat(chunks)
}

/** Asks whether a link leads anywhere. The reply is given only when it does. */
export async function probe(
  request: Request,
  url: URL,
  extent: 'whole' | 'start' = 'start',
): Promise<Outcome & { reply?: Reply }> {
  const reply = await request(url.href, extent).catch((error: Error) => error)
  if (reply instanceof Error) return deadLink(url.href, reply.message)
  if (UNDECIDED.has(reply.status)) {
    const message = `${url.href} could not be checked: the server answered ${reply.status}.`
    return {
      finding: { severity: 'warning', rule: 'refused-link', message, fix: 'Make sure that agents can open it.' },
    }
  }
  if (!reply.ok) return deadLink(url.href, `the server answered ${reply.status}`)
  return { reply }
}

/** Many servers answer 200 with their home page for a file that is missing. */
export const isPageInPlace = (url: URL, reply: Reply): boolean =>
  namesText(url) && isHtmlPage(decodeText(reply.bytes).text)

/** Follows a link to another site. There, a name that ends in `.md` may well be a page that shows the file. */
export async function followOutside(request: Request, url: URL): Promise<Outcome> {
  return { finding: (await probe(request, url)).finding }
}
