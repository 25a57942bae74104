import { contents, folder, listen } from '../../../test/cli/run.ts'
import { crawl } from '../src/index.ts'

export const PROSE =
  'This paragraph is long enough to count as prose, since it has commas, clauses, and a full stop at its end.'

/** A page of no known theme, with a menu of these links. */
export const page = (title, links = [], { head = '', body = `<p>About ${title}. ${PROSE}</p>` } = {}) =>
  `<!doctype html><html lang="en"><head><title>${title}</title>${head}</head><body>` +
  `<nav>${links.map((link) => `<a href="${link}">Menu item</a>`).join('')}</nav>` +
  `<main><h1>${title}</h1>${body}</main></body></html>`

export const answer =
  (status, headers = {}, body: string | Uint8Array = '') =>
  (_request, response) =>
    response.writeHead(status, headers).end(body)

export const typed = (type, body, headers = {}) => answer(200, { 'content-type': type, ...headers }, body)
export const redirect = (location) => answer(302, { location })

/** A sitemap of paths, or with `sitemapindex` an index of sitemaps. */
export function sitemapText(origin, paths, kind = 'urlset') {
  const item = kind === 'urlset' ? 'url' : 'sitemap'
  const items = paths.map(
    (path) => `<${item}><loc>\n${new URL(path, origin).href.replaceAll('&', '&amp;')}\n</loc></${item}>`,
  )
  return `<?xml version="1.0"?><${kind}>${items.join('')}</${kind}>`
}

export const sitemap =
  (paths, kind = 'urlset') =>
  (request, response) =>
    typed('application/xml', sitemapText(`http://${request.headers.host}`, paths, kind))(request, response)

/** Serves path → HTML or handler on loopback, with `*` for every other path, and notes each request. */
export async function serve(routes) {
  const requests = []
  const origin = await listen((request, response) => {
    requests.push({ path: request.url, headers: request.headers, at: performance.now() })
    const route = routes[request.url] ?? routes['*'] ?? answer(404)
    const handler =
      typeof route === 'function' ? route : typed(request.url.endsWith('.txt') ? 'text/plain' : 'text/html', route)
    handler(request, response)
  })
  return { origin, routes, requests, paths: () => requests.map(({ path }) => path) }
}

/** Crawls into a new folder, and gives the report with what was written. */
export async function crawled(url, options = {}) {
  const settings = { outDir: folder(), retryDelay: 1, ...options }
  const report = await crawl(url, settings)
  const files = contents(settings.outDir)
  const twins = report.files.filter(({ kind }) => kind === 'twin').map(({ path }) => path)
  const index = files['llms.txt']
  const links = [...index.matchAll(/^- \[.*?\]\((.*?)\)/gm)].map(([, link]) => link)
  const skipped = Object.fromEntries(
    report.skipped.map(({ url, reason }) => [url.replace(/^.*?\/\/[^/]*/, ''), reason]),
  )
  return { report, files, twins: twins.sort(), index, links: links.sort(), skipped }
}
