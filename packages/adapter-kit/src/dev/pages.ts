import type { Page, Site } from '@pagetwin/core'
import { aliasRoute, twinRoute } from '@pagetwin/core/pure'
import { isIndex } from './request.ts'

/** A site's pages, with the HTML of those whose text the file at `route` holds. Rendering is the slow part. */
export async function* renderedPages(
  pages: Site['pages'],
  route: string,
  render: (page: Page) => Promise<string | Page | undefined>,
): AsyncIterable<Page> {
  for await (const page of pages) {
    if (page.leftOut || (page.html ?? page.htmlFile) !== undefined) {
      yield page
    } else if (isNeeded(page, route)) {
      const rendered = await render(page)
      yield typeof rendered === 'string' ? { ...page, html: rendered } : (rendered ?? page)
    } else {
      // It is there for links to find, and is never converted.
      yield hasSource(page) ? page : { ...page, markdown: '' }
    }
  }
}

const hasSource = (page: Page) => (page.markdown ?? page.markdownFile) !== undefined

function isNeeded(page: Page, route: string): boolean {
  // An index needs only titles and descriptions, which a page's source gives.
  if (route.endsWith('.txt')) return !isIndex(route) || !hasSource(page)
  const twin = twinRoute(page.route)
  return route === twin || route === aliasRoute(twin)
}
