import { type UrlUse, withoutTracking } from '@pagetwin/markdown'
import type { Catalog, Disk, Entry } from '../model/index.ts'
import { decodePath, NO_ORIGIN, parseUrl } from '../urls/addresses.ts'
import { linkTo, pageUrl } from '../urls/pages.ts'
import type { SourceLinkResolver } from './source-links.ts'

const HAS_ORIGIN = /^([a-z][a-z\d+.-]*:|\/\/)/i
/** Such a fragment comes out as it went in. */
const PLAIN_FRAGMENT = /^[\w.-]+$/

/** Gives, for a page, the function that makes each link and image absolute, and points links to pages at twins. */
export function linkResolver(catalog: Catalog, disk: Disk, resolveSource: SourceLinkResolver) {
  const { addresses, linked } = catalog

  function resolve(entry: Entry, from: string | undefined, written: string, use: UrlUse): string {
    const link = written.trim()
    if (link.startsWith('#')) return linkTo(addresses, entry) + (link === '#' ? '' : link.replaceAll(' ', '%20'))
    // A crawled page's Markdown is already as it is served, so its links hold the base.
    const isUnbuilt = use.isSource && !entry.url
    const isLocal = !HAS_ORIGIN.test(link)
    const needsBase = isLocal && isUnbuilt && link.startsWith('/')
    const url = parseUrl(needsBase ? withBase(catalog, link) : link, from)
    if (!url || !/^https?:$/.test(url.protocol)) return link
    const rest = /[?#]/.test(url.href) ? withoutTracking(url).search + url.hash : ''

    if (isLocal && isUnbuilt) {
      const found = resolveSource(entry, decodePath(link.replace(/[?#].*/s, '')))
      if (found) return found + rest
    }
    const target = use.kind === 'link' ? catalog.atUrl(url) : undefined
    if (target?.twin && !target.leftOut) {
      linked.pages.add(target.route)
      // The query of a crawled page is part of its name.
      return linkTo(addresses, target) + (target.url?.includes('?') ? url.hash : rest)
    }
    if (target && isUnbuilt) return pageUrl(addresses, target) + rest
    if (isLocal && !entry.url) return rebased(catalog, disk, url) + rest
    return url.href.replace(/[?#].*/s, '').replace(NO_ORIGIN, '') + rest
  }

  return (entry: Entry) => {
    const address = parseUrl(pageUrl(addresses, entry), NO_ORIGIN)?.href
    const from = entry.baseHref ? parseUrl(entry.baseHref, address)?.href : address
    // A page of reference has thousands of links to the parts of a few pages.
    const starts = new Map<string, string>()
    return (written: string, use: UrlUse): string => {
      const cut = written.indexOf('#') + 1
      const fragment = written.slice(cut)
      if (!cut || use.kind !== 'link' || use.isSource || !PLAIN_FRAGMENT.test(fragment))
        return resolve(entry, from, written, use)
      const page = written.slice(0, cut)
      if (!starts.has(page)) starts.set(page, resolve(entry, from, written, use).slice(0, -fragment.length))
      return starts.get(page) + fragment
    }
  }
}

/** Authors leave the base out of source links, as hosts ask them to, but some write it. */
function withBase({ addresses, at }: Catalog, link: string): string {
  const path = link.replace(/[?#].*/s, '')
  const hasBase = addresses.route(path) !== undefined && !at(decodePath(path))
  return hasBase ? link : addresses.url(addresses.root) + link.slice(1)
}

/** Where `domain` holds a base path that the host's own links lack, a link to something of the site gains it. */
function rebased({ addresses, at }: Catalog, disk: Disk, url: URL): string {
  const { hostBase, origin } = addresses
  const route = addresses.route(url.pathname) === undefined && addresses.route(url.pathname, hostBase ?? '/')
  const isOfSite = route && (hostBase !== undefined || at(route) || disk.has(addresses.path(route)))
  if (isOfSite && addresses.isOwn(url)) return addresses.url(route)
  return (addresses.isOwn(url) ? origin : url.origin) + url.pathname
}
