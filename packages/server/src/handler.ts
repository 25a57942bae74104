import { openApp } from './app/source.ts'
import { readAsk } from './ask.ts'
import { openFolder } from './folder/source.ts'
import { checkHandlerOptions, type HandlerOptions, isFolder } from './options.ts'
import type { Source } from './source.ts'

/** Answers any request, as a whole server. */
export interface Handler {
  (request: Request): Promise<Response>
  /**
   * For middleware: gives `undefined` where what stands behind the handler should answer. For a folder, that is any path
   * that it does not hold; for an app, anything but twins, indexes and full files.
   */
  intercept(request: Request): Promise<Response | undefined>
}

const READING = ['GET', 'HEAD']
const ALLOW = 'GET, HEAD, OPTIONS'

/**
 * Serves a site's twins, index and full file, and answers a page's URL with its twin when `Accept` prefers Markdown.
 *
 * @example
 * const fromFolder = createHandler({ dir: 'dist' })
 * const fromApp = createHandler({ url: 'https://docs.example.com', fetch: (request) => app.fetch(request) })
 */
export function createHandler(options: HandlerOptions): Handler {
  checkHandlerOptions(options)
  return handlerFor(isFolder(options) ? openFolder(options) : openApp(options))
}

export function handlerFor(source: Source): Handler {
  function shared(response: Response): Response {
    if (!source.isShared()) return response
    response.headers.set('access-control-allow-origin', '*')
    response.headers.set('access-control-allow-headers', '*')
    response.headers.set('access-control-allow-methods', ALLOW)
    response.headers.set('access-control-expose-headers', '*')
    return response
  }

  async function handle(request: Request): Promise<Response> {
    if (!READING.includes(request.method)) {
      return shared(new Response(null, { status: request.method === 'OPTIONS' ? 204 : 405, headers: { allow: ALLOW } }))
    }
    const ask = readAsk(request, source.addresses)
    return shared((await source.find(ask)) ?? (await source.fallback(ask)))
  }

  async function intercept(request: Request): Promise<Response | undefined> {
    const response = READING.includes(request.method) && (await source.find(readAsk(request, source.addresses)))
    return response ? shared(response) : undefined
  }

  return Object.assign(handle, { intercept })
}
