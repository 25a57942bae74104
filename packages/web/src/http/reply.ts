import { isHtmlPage } from '@pagetwin/core'
import { type Decoded, decodeText } from '@pagetwin/markdown'
import type { WebError } from '../errors.ts'

/** A server's answer: a success or a redirect. */
export interface Reply {
  url: URL
  status: number
  headers: Headers
  /** Decompressed. Empty where the body was not wanted. */
  bytes: Uint8Array
  /** Where a redirect leads. */
  location?: URL
  /** The server said that the kept copy, which this is, is still right. */
  isUnchanged?: boolean
  /** The body is what a browser made of the page. */
  isRendered?: boolean
  /** The request failed like this, and the kept copy stands in. */
  fault?: WebError
}

const KINDS: Record<string, 'html' | 'markdown' | 'text'> = {
  'text/html': 'html',
  'application/xhtml+xml': 'html',
  'text/markdown': 'markdown',
  'text/x-markdown': 'markdown',
  'text/plain': 'text',
}

export const mediaType = (headers: Headers): string =>
  (headers.get('content-type') ?? '')
    .replace(/[;,].*/s, '')
    .trim()
    .toLowerCase()

const isUntyped = (headers: Headers) => ['', 'application/octet-stream'].includes(mediaType(headers))

/** Whether the body is worth downloading. */
export const mayBePage = (headers: Headers): boolean => Object.hasOwn(KINDS, mediaType(headers)) || isUntyped(headers)

/** What a body is. Servers send HTML under any type, so its start outranks the header. */
export function kindOf({ headers, bytes }: Reply): 'html' | 'markdown' | 'text' | 'other' {
  if (!mayBePage(headers)) return 'other'
  const declared = KINDS[mediaType(headers)]
  if (declared === 'html') return declared
  const start = decodeText(bytes.subarray(0, 4096)).text
  if (isHtmlPage(start)) return 'html'
  return declared ?? (/^%PDF-|[^\P{Cc}\s]/u.test(start) ? 'other' : 'text')
}

/** The body as text. The character set comes from the byte-order mark, the header, then the page. */
export function decodeReply(reply: Reply): Decoded {
  const charset = /;\s*charset\s*=\s*["']?([\w:.-]+)/i.exec(reply.headers.get('content-type') ?? '')?.[1]
  return decodeText(reply.bytes, { charset, isHtml: kindOf(reply) === 'html' })
}
