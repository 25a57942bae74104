import { createMatcher, decodePath } from '@pagetwin/core'
import { withoutTracking } from '@pagetwin/markdown'
import { normalizeEscapes } from '../http/address.ts'

const PAGE_FILE = /[^/]*\.(html?|xhtml|shtml|php|aspx?|jsp|cfm)$/i

/** Parameters that tell visitors apart, and never pages. Links in twins keep them, so `withoutTracking` does. */
const VISITOR = /^(msclkid|dclid|yclid|[gw]braid|igshid|mc_[ce]id|_ga|_gl|_hs(enc|mi)|mkt_tok|phpsessid|jsessionid)=/i

/** The folder that an address stands for: `/docs/` for `/docs`, `/docs/` and `/docs/index.html`. */
export const folderOf = (url: URL): URL =>
  new URL(url.origin + normalizeEscapes(url.pathname).replace(PAGE_FILE, '').replace(/\/?$/, '/'))

export function isUnder(folder: URL, url: URL): boolean {
  const path = `${normalizeEscapes(url.pathname)}/`
  // Some servers decode `..%2F` before they look for the file.
  return url.origin === folder.origin && path.startsWith(folder.pathname) && !/[/\\]\.\.[/\\]/.test(decodePath(path))
}

/** The folder to stay in. A redirect from `/docs/` to `/docs/intro`, on any origin, does not narrow it. */
export function scopeOf(given: URL, reached: URL): URL {
  const same = new URL(reached.origin + folderOf(given).pathname)
  const hasMovedIn = given.origin !== reached.origin && same.pathname === '/' && reached.pathname.endsWith('/')
  return isUnder(same, reached) && !hasMovedIn ? same : folderOf(reached)
}

/** An address as it is requested and linked to. */
export function tidy(link: URL): URL {
  const url = withoutTracking(new URL(link))
  const parameters = url.search.slice(1).split('&')
  url.search = parameters.filter((parameter) => parameter && !VISITOR.test(parameter)).join('&')
  url.pathname = url.pathname.replace(/;jsessionid=[^/]*/i, '')
  return url
}

/** The same for all spellings of one address. */
export function keyOf(link: URL): string {
  const { origin, pathname, search } = tidy(link)
  return normalizeEscapes(`${origin}${pathname}?${search.slice(1).split('&').sort().join('&')}`)
}

/** The decoded path of an address below the folder, from `/`. */
export const pathIn = (folder: URL, url: URL): string =>
  `/${decodePath(normalizeEscapes(url.pathname).slice(folder.pathname.length))}`

/** Tests addresses against globs, which may be written from the origin or from the start URL. */
export async function globTest(folder: URL, globs: string | string[]): Promise<(url: URL) => boolean> {
  const list = [globs].flat().map((glob) => glob.replace(/^(!?)https?:\/\/[^/]*/i, '$1'))
  // The matcher tries each path with and without the folder that it is given.
  const match = await createMatcher(list, decodePath(folder.pathname))
  return (url) => [url.pathname, url.pathname + url.search].some((path) => match(decodePath(path)) >= 0)
}
