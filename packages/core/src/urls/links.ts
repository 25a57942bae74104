import { type UrlUse, withoutTracking } from '@pagetwin/markdown'
import type { Catalog } from '../pages/catalog.ts'
import { type Entry, linkTo, pageUrl } from '../pages/entry.ts'
import type { Run } from '../run.ts'
import { decodePath, NO_ORIGIN, parseUrl } from './addresses.ts'
import { resolveSourceLink } from './source-links.ts'

const HAS_ORIGIN = /^([a-z][a-z\d+.-]*:|\/\/)/i

/** Gives the function that makes each link and image of one page absolute, and points links to pages at twins. */
export function linkResolver(run: Run, catalog: Catalog, entry: Entry): (written: string, use: UrlUse) => string {
  const address = parseUrl(pageUrl(run, entry), NO_ORIGIN)?.href
  const from = entry.baseHref ? parseUrl(entry.baseHref, address)?.href : address
  // A crawled page's Markdown is already as it is served, so its links hold the base.
  const isUnbuilt = (use: UrlUse) => use.isSource && !entry.url

  let own: string | undefined

  return (written, use) => {
    const link = written.trim()
    if (link.startsWith('#')) {
      own ??= linkTo(run, entry)
      return own + (link === '#' ? '' : link.replaceAll(' ', '%20'))
    }
    const isLocal = !HAS_ORIGIN.test(link)
    const needsBase = isLocal && isUnbuilt(use) && link.startsWith('/')
    const url = parseUrl(needsBase ? withBase(run, catalog, link) : link, from)
    if (!url || !/^https?:$/.test(url.protocol)) return link
    const rest = /[?#]/.test(url.href) ? withoutTracking(url).search + url.hash : ''

    if (isLocal && isUnbuilt(use)) {
      const found = resolveSourceLink(run, catalog, entry, decodePath(link.replace(/[?#].*/s, '')))
      if (found) return found + rest
    }
    const target = use.kind === 'link' ? catalog.atUrl(url) : undefined
    if (target?.twin && !target.leftOut) {
      target.isLinked = true
      // The query of a crawled page is part of its name.
      return linkTo(run, target) + (target.url?.includes('?') ? url.hash : rest)
    }
    const needsPage = target && isUnbuilt(use)
    if (needsPage) return pageUrl(run, target) + rest
    if (isLocal && !entry.url) return rebased(run, catalog, url) + rest
    return url.href.replace(/[?#].*/s, '').replace(NO_ORIGIN, '') + rest
  }
}

/** Authors leave the base out of source links, as hosts ask them to, but some write it. */
function withBase({ addresses }: Run, catalog: Catalog, link: string): string {
  const path = link.replace(/[?#].*/s, '')
  const hasBase = addresses.route(path) !== undefined && !catalog.at(decodePath(path))
  return hasBase ? link : addresses.url(addresses.root) + link.slice(1)
}

/** Where `domain` holds a base path that the host's own links lack, a link to something of the site gains it. */
function rebased({ addresses, storage }: Run, catalog: Catalog, url: URL): string {
  const { hostBase, origin } = addresses
  const route = addresses.route(url.pathname) === undefined && addresses.route(url.pathname, hostBase ?? '/')
  const isOfSite = route && (hostBase !== undefined || catalog.at(route) || storage.has(addresses.path(route)))
  if (isOfSite && addresses.isOwn(url)) return addresses.url(route)
  return (addresses.isOwn(url) ? origin : url.origin) + url.pathname
}
