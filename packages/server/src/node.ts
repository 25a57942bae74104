import type { IncomingMessage, ServerResponse } from 'node:http'
import { lookup } from 'mrmime'
import { OWN_REQUEST } from './app/client.ts'
import type { Handler } from './handler.ts'

/** A listener for `http.createServer`, and middleware for Connect and Express. */
export type NodeHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  next?: (error?: unknown) => void,
) => Promise<void>

/** A handler goes by the path alone, so the `Host` that a visitor claims is never read. */
const ORIGIN = 'http://localhost'

/** The only headers that a handler reads. */
const PASSED = ['accept', 'if-none-match', OWN_REQUEST]

/**
 * Wraps a handler for Node. Given `next`, it passes on every request that is not the handler's own, and any error.
 *
 * @example
 * http.createServer(toNodeHandler(createHandler({ dir: 'dist' }))).listen(3000)
 */
export function toNodeHandler(handler: Handler): NodeHandler {
  return async (incoming, outgoing, next) => {
    try {
      const request = toRequest(incoming)
      const response = await (next ? handler.intercept(request) : handler(request))
      if (response) return await write(response, outgoing)
      if (mayBePage(request)) outgoing.appendHeader('vary', 'Accept')
    } catch (error) {
      if (next && !outgoing.headersSent) return next(error)
      console.error(error)
      if (outgoing.headersSent) outgoing.destroy()
      else outgoing.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end('Internal server error\n')
      return
    }
    next?.()
  }
}

function toRequest(incoming: IncomingMessage & { originalUrl?: string }): Request {
  // Express takes its mount path off `url`, and a proxy may send a whole URL.
  const path = (incoming.originalUrl ?? incoming.url ?? '/').replace(/^(https?:\/\/[^/?]*)?\/?/i, '/')
  const headers = PASSED.flatMap((name): [string, string][] => {
    const value = incoming.headers[name]
    return value === undefined ? [] : [[name, String(value)]]
  })
  // `Request` refuses TRACE. Like POST, it is a method that no handler answers.
  return new Request(ORIGIN + path, { method: incoming.method === 'TRACE' ? 'POST' : incoming.method, headers })
}

function mayBePage({ method, url }: Request): boolean {
  const extension = /\.\w+$/.exec(new URL(url).pathname)?.[0]
  return (method === 'GET' || method === 'HEAD') && (lookup(extension ?? '') ?? 'text/html') === 'text/html'
}

async function write(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = response.status
  for (const [name, value] of response.headers) {
    if (name === 'vary' || name === 'link') outgoing.appendHeader(name, value)
    // Earlier middleware may have chosen how long to cache.
    else if (name !== 'cache-control' || !outgoing.hasHeader(name)) outgoing.setHeader(name, value)
  }
  // Leaving this loop early cancels the body, which closes its file.
  for await (const chunk of response.body ?? []) {
    if (outgoing.destroyed) return
    if (!outgoing.write(chunk)) await drained(outgoing)
  }
  outgoing.end()
}

function drained(outgoing: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      outgoing.off('drain', done).off('close', done)
      resolve()
    }
    outgoing.on('drain', done).on('close', done)
  })
}
