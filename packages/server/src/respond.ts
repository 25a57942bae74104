import type { Ask } from './ask.ts'

export const TYPES = {
  html: 'text/html; charset=utf-8',
  markdown: 'text/markdown; charset=utf-8',
  plain: 'text/plain; charset=utf-8',
} as const

/** A file, on disk or in memory. */
export interface Resource {
  type: string
  bytes: number
  etag: string
  /** It is called only when the body is sent. */
  body(): BodyInit | Promise<BodyInit>
  /** For a twin, the address of its page. */
  canonical?: string
  /** For a full file, how many pages it holds. */
  pages?: number
}

/** Answers with a file: whole, as its headers alone for HEAD, or as a 304. */
export async function send({ request }: Ask, resource: Resource, status = 200): Promise<Response> {
  const { type, bytes, etag, canonical, pages } = resource
  const headers = new Headers({ 'cache-control': 'no-cache' })
  if (status === 200) headers.set('etag', etag)
  if (canonical) headers.set('link', `<${canonical.replace(/[^!-~]|[<>]/gu, encodeURIComponent)}>; rel="canonical"`)
  if (pages !== undefined) headers.set('x-content-pages', String(pages))
  if (status === 200 && isFresh(request, etag)) return new Response(null, { status: 304, headers })

  headers.set('content-type', type)
  headers.set('content-length', String(bytes))
  headers.set('x-content-type-options', 'nosniff')
  return new Response(request.method === 'HEAD' ? null : await resource.body(), { status, headers })
}

/** A proxy that compresses makes a tag weak, so tags are compared without their `W/`. */
export function isFresh(request: Request, etag: string): boolean {
  const known = request.headers.get('if-none-match')
  return known === '*' || (known?.includes(etag.replace(/^W\//, '')) ?? false)
}

/** Marks a response as one of several that its URL has, so that no cache gives one in place of another. */
export function negotiated(response: Response): Response {
  response.headers.append('vary', 'Accept')
  return response
}

export function sendText({ request }: Ask, status: number, text: string, type: string = TYPES.plain): Response {
  const headers = { 'content-type': type, 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff' }
  return new Response(request.method === 'HEAD' ? null : text, { status, headers })
}

/** The redirect is a temporary one: a browser would remember any other for the next site on the same port. */
export function redirect(location: string): Response {
  return new Response(null, { status: 302, headers: { location } })
}

export function missingInMarkdown(ask: Ask, indexUrl: string | undefined): Response {
  const advice = indexUrl ? ` [The index](${indexUrl}) lists every page.` : ''
  return sendText(ask, 404, `# Page not found\n\nThere is no page at this address.${advice}\n`, TYPES.markdown)
}

/** Text as a file, tagged by its content so that every instance of a server gives the same tag. */
export async function textResource(text: string, type: string): Promise<Resource> {
  const content = new TextEncoder().encode(text)
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', content), 0, 12)
  return { type, bytes: content.length, etag: `"${btoa(String.fromCharCode(...digest))}"`, body: () => content }
}
