import type { Run } from '../run.ts'
import { decodePath, NO_ORIGIN, parseUrl } from '../urls/addresses.ts'
import { compareText, sortKey, spellingsOf } from '../urls/route.ts'
import { type Entry, nameOf, type ReadPage } from './entry.ts'
import { type Locale, localeOf, resolveLocales } from './locales.ts'
import { readPage, readPages } from './read.ts'

/** Every page of the site, those that are left out too, and the ways to find one. */
export interface Catalog {
  /** In the order of their routes, whatever order the host gave. */
  entries: Entry[]
  locales: [Locale, ...Locale[]]
  /** The page at a route, however it is spelled. */
  at(route: string): Entry | undefined
  /** The page that a link in a built page leads to. */
  atUrl(url: URL): Entry | undefined
  /** The page that a sidebar's link leads to. */
  atLink(link: string): Entry | undefined
  /** The page that is made from a file, given by its absolute name. */
  withSource(file: string): Entry | undefined
}

export async function readCatalog(run: Run): Promise<Catalog> {
  const pages = await readPages(run)
  const locales = await resolveLocales(run, pages)
  const all = [...(await handWritten(run, locales)), ...pages]
  const byRoute = new Map<string, Entry>()
  for (const page of all) {
    const first = byRoute.get(page.route)
    if (!first || first.leftOut) byRoute.set(page.route, Object.assign(page, { locale: localeOf(locales, page) }))
    else if (!first.hasHtml && page.hasHtml) replace(first, page)
    else if (!page.leftOut) run.warn(`${nameOf(page)} was left out: another page has the same route.`)
  }
  const entries = [...byRoute.values()]
    .map((entry) => ({ entry, key: sortKey(entry.route) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.entry.route, b.entry.route))
    .map(({ entry }) => entry)
  return { entries, locales, ...finders(run, byRoute) }
}

/** The `pages` option. In `locales`, a route may leave out the locale's path. */
async function handWritten(run: Run, locales: Locale[]): Promise<ReadPage[]> {
  const { root } = run.addresses
  const own = locales.filter(({ path, url }) => !url && path.startsWith(root))
  const pages = own.flatMap(({ path, own }) =>
    (own?.pages ?? []).map((page) => {
      const route = page.route.replace(/^\/?/, '/')
      return { ...page, route: route.startsWith(path) ? route : path + route.slice(1) }
    }),
  )
  const read = await Promise.all([...(run.options.pages ?? []), ...pages].map((page) => readPage(run, page)))
  // A host that builds each locale by itself would otherwise get every one of them in each.
  const isHere = (page: ReadPage) => page.route.startsWith(root) && !locales.some(isElsewhere(page.route, root))
  return read.filter(isHere).map((page) => Object.assign(page, { hasHtml: false }))
}

const isElsewhere = (route: string, root: string) => (locale: Locale) =>
  Boolean(locale.url) && locale.path.length > root.length && route.startsWith(locale.path)

/** A page written by hand at the route of a built one becomes that page's twin. */
function replace(written: Entry, built: ReadPage): void {
  written.hasHtml = true
  written.htmlFile = built.htmlFile
  written.isMarked = built.isMarked
}

function finders(run: Run, byRoute: Map<string, Entry>): Omit<Catalog, 'entries' | 'locales'> {
  const { addresses, storage } = run
  const byAddress = indexBy(byRoute, ({ url }) => url && addressKey(parseUrl(url)))
  let bySource: Map<string, Entry> | undefined

  const spelled = (route: string) => byRoute.get(spellingsOf(route).find((each) => byRoute.has(each)) ?? '')
  const at = (route: string | undefined) => {
    if (route === undefined) return undefined
    const found = byRoute.get(route) ?? spelled(route)
    // A Mac names its files with separate accents, and its authors type them joined.
    return found || /^[ -~]*$/.test(route) ? found : (spelled(route.normalize('NFD')) ?? spelled(route.normalize()))
  }
  const atUrl = (url: URL) => {
    const crawled = byAddress.size ? byAddress.get(addressKey(url)) : undefined
    if (crawled || (byAddress.size && url.search) || !addresses.isOwn(url)) return crawled
    const { base, hostBase } = addresses
    const under = (folder: string) => at(addresses.route(url.pathname, folder))
    return under(base) ?? (hostBase === base || byAddress.size ? undefined : under(hostBase ?? '/'))
  }
  return {
    at,
    atUrl,
    atLink(link) {
      const url = /^([a-z][a-z\d+.-]*:|\/\/)/i.test(link) && parseUrl(link, NO_ORIGIN)
      if (url) return atUrl(url)
      const route = link.replace(/^(\.?\/)?/, '/')
      return link.startsWith('#') ? undefined : (at(route) ?? at(decodePath(route.replace(/[?#].*/s, ''))))
    },
    withSource(file) {
      bySource ??= indexBy(
        byRoute,
        (entry) => !entry.isFallback && entry.sourceFile && storage.absolute(entry.sourceFile),
      )
      return bySource.get(file)
    },
  }
}

function indexBy(byRoute: Map<string, Entry>, keyOf: (entry: Entry) => string | false | undefined) {
  const index = new Map<string, Entry>()
  for (const entry of byRoute.values()) {
    const key = keyOf(entry)
    if (key && !index.has(key)) index.set(key, entry)
  }
  return index
}

function addressKey(url: URL | undefined): string {
  return url ? url.host + decodePath(url.pathname).replace(/(\/index)?\.html?$|\/$/, '') + url.search : ''
}
