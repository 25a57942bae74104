/** Why an address could not be read. Later versions may add codes. */
export type WebErrorCode =
  | 'url'
  | 'network'
  | 'timeout'
  | 'status'
  | 'redirect'
  | 'too-large'
  | 'not-a-page'
  | 'unreadable'
  | 'empty'
  | 'needs-browser'
  | 'browser'
  | 'robots'
  | 'no-pages'

/** An address that could not be read. The message names the URL, the status and the cause. */
export class WebError extends Error {
  override name = 'WebError'
  readonly code: WebErrorCode
  readonly url: string
  /** The HTTP status, if the server answered. */
  readonly status?: number
  /** The message without the URL. */
  readonly reason: string

  constructor(code: WebErrorCode, url: URL | string, reason: string, more: { status?: number; cause?: unknown } = {}) {
    super(`${url}: ${reason}`, more.cause === undefined ? undefined : { cause: more.cause })
    this.code = code
    this.url = String(url)
    this.status = more.status
    this.reason = reason
  }
}

/** Whether the same request may well succeed later. */
export function isPassing({ code, status = 0 }: WebError): boolean {
  return (
    code === 'network' || code === 'timeout' || (code === 'status' && (status >= 500 || [408, 429].includes(status)))
  )
}

/** For `catch`: gives a fault of the site as a value, and lets every other error through. */
export function asValue(error: unknown): WebError {
  if (error instanceof WebError) return error
  throw error
}
