import type { BrowserContext, Page, Route } from 'playwright-core'
import { WebError } from '../errors.ts'
import { linkedUrl } from '../http/address.ts'
import { type Client, USER_AGENT } from '../http/client.ts'
import { decodeReply, type Reply } from '../http/reply.ts'
import { launchChromium } from './chromium.ts'
import { allowLocalNetwork } from './local-network.ts'

export interface Browser {
  /** The page as its scripts leave it. If they go to another address, that is the reply's `location`. */
  render(reply: Reply, mayLoad?: (url: URL) => boolean): Promise<Reply>
  close(): Promise<void>
}

/** Only these can change a page's text. */
const NEEDED = new Set(['script', 'stylesheet', 'xhr', 'fetch'])
const HTML_TYPE = 'text/html; charset=utf-8'

/** A page that polls never falls quiet, and is taken as it stands after this long. */
const MAX_SETTLE = 10_000

export async function openBrowser(client: Client): Promise<Browser> {
  const chromium = await launchChromium(client.start)
  const context = await chromium.newContext({ userAgent: USER_AGENT, serviceWorkers: 'block', acceptDownloads: false })
  // A page's own route comes first, so this is for the windows that it opens.
  await context.route('**', (route) => route.abort())
  return {
    render: (reply, mayLoad = () => true) => render(client, context, reply, mayLoad),
    close: () => chromium.close(),
  }
}

async function render(client: Client, context: BrowserContext, reply: Reply, mayLoad: (url: URL) => boolean) {
  const body = decodeReply(reply).text
  if (!/<script\b/i.test(body)) return reply
  await allowLocalNetwork(context, reply.url)
  const page = await context.newPage()
  let isServed = false
  let location: URL | undefined

  // The browser never navigates by itself, so that the rules about origins and robots hold for what scripts do.
  async function answer(route: Route): Promise<void> {
    const request = route.request()
    const url = linkedUrl(request.url())
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) {
      if (isServed && url?.href !== reply.url.href) location ??= url
      const sent = isServed ? { status: 204 } : { contentType: HTML_TYPE, body }
      isServed = true
      return route.fulfill(sent)
    }
    return url && NEEDED.has(request.resourceType()) && mayLoad(url) ? load(client, route, url) : route.abort()
  }

  let timer: NodeJS.Timeout | undefined
  try {
    // A request that fails is the page's to deal with, as in any browser.
    await page.route('**', (route) => answer(route).catch(() => route.abort().catch(() => {})))
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, client.timeout, new Error(`its scripts did not finish within ${client.timeout} ms`))
    })
    const html = await Promise.race([settle(page, reply.url, client.timeout, () => Boolean(location)), late])
    const headers = new Headers(reply.headers)
    headers.set('content-type', HTML_TYPE)
    return { ...reply, headers, bytes: Buffer.from(html), location, isRendered: true }
  } catch (cause) {
    const reason = `the browser could not render the page: ${(cause as Error).message.split('\n')[0]}`
    throw new WebError('browser', reply.url, reason, { status: reply.status, cause })
  } finally {
    clearTimeout(timer)
    await page.close()
  }
}

async function settle(page: Page, url: URL, timeout: number, hasLeft: () => boolean): Promise<string> {
  await page.goto(url.href, { waitUntil: 'commit', timeout })
  const quiet = page.waitForLoadState('networkidle', { timeout: Math.min(MAX_SETTLE, timeout / 2) })
  await quiet.catch((error: Error) => {
    if (error.name !== 'TimeoutError') throw error
  })
  return hasLeft() ? '' : page.content()
}

/** Headers that are added to a browser's request follow its redirects to any origin, so those are sent from here. */
async function load(client: Client, route: Route, url: URL): Promise<void> {
  const own = client.headersFor(url)
  if (!Object.keys(own).length) return route.continue()
  const headers = { ...route.request().headers(), ...own }
  return route.fulfill({ response: await route.fetch({ headers, maxRedirects: 0, timeout: client.timeout }) })
}
