import http from 'node:http'
import https from 'node:https'
import { buffer } from 'node:stream/consumers'
import { createAddresses } from '@pagetwin/core/pure'
import { type RenderedPage, readRendered } from '../rendered-page.ts'
import type { AstroConfig } from '../types.ts'
import type { DevServer } from './types.ts'

/** Has the dev server render a page. It asks the address that it listens on, whatever `Host` a client has sent. */
export async function renderPage(
  { resolvedUrls }: DevServer,
  { base, build }: AstroConfig,
  route: string,
): Promise<RenderedPage | undefined> {
  const address = resolvedUrls?.local[0] ?? resolvedUrls?.network[0]
  if (!address) return undefined
  const path = build.format === 'directory' ? route : route.replace(/\.html$/, '')
  const url = new URL(createAddresses({ base }).url(path), address)
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    // The certificate of a dev server is seldom signed.
    const settings = { headers: { accept: 'text/html' }, rejectUnauthorized: false }
    const client = url.protocol === 'https:' ? https : http
    client.get(url, settings, resolve).on('error', reject)
  })
  const body = await buffer(response)
  return response.statusCode === 200 ? readRendered(body, route) : undefined
}
