import { type Addresses, PagetwinError, type Site } from '../model/index.ts'
import { asFolder } from './route.ts'

/** Stands in for an unknown origin while a link is resolved. It is never written. */
export const NO_ORIGIN = 'https://pagetwin.invalid'

export function createAddresses(site: Pick<Site, 'url' | 'base' | 'root'>, domain?: string): Addresses {
  const siteUrl = parseAddress(site.url)
  const domainUrl = parseAddress(domain)
  const origin = (domainUrl ?? siteUrl)?.origin ?? ''
  const hostBase = site.base === undefined ? undefined : folderOf(new URL(site.base, NO_ORIGIN))
  const prefix = [domainUrl, siteUrl].map((url) => (url ? folderOf(url) : '/')).find((path) => path !== '/') ?? '/'
  const base = joinOnce(prefix, hostBase ?? '/')
  const root = asFolder(site.root ?? '/')
  const start = origin + encodePath(base)
  const path = (route: string) => route.slice(route.startsWith(root) ? root.length : 1)
  return {
    origin,
    base,
    hostBase,
    root,
    path,
    url: (route) => start + encodePath(path(route)),
    fromHost: (url) =>
      /^\/(?!\/)/.test(url) ? origin + encodePath(base.slice(0, -(hostBase ?? '/').length)) + url : url,
    isOwn: (url) => url.origin === (origin || NO_ORIGIN) || url.origin === siteUrl?.origin,
    route(pathname, under = base) {
      const decoded = decodePath(pathname)
      return `${decoded}/`.startsWith(under) ? root + decoded.slice(under.length) : undefined
    },
  }
}

/** Round brackets would end a Markdown link early, and `&name;` would be read as an entity. */
export function encodePath(path: string): string {
  if (/^[\w./-]*$/.test(path)) return path
  return encodeURI(path).replace(/[#?()]|&(?=\w+;)/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** Decodes what can be: a `%` that starts no escape is a character of the name. */
export function decodePath(path: string): string {
  if (!path.includes('%')) return path
  return path.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })
}

export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base)
  } catch {
    return undefined
  }
}

function parseAddress(address: string | undefined): URL | undefined {
  if (!address) return undefined
  const url = parseUrl(address)
  if (url && /^https?:$/.test(url.protocol)) return url
  throw new PagetwinError('site', `The site's URL must be an address such as https://docs.example.com, not ${address}`)
}

const folderOf = (url: URL) => asFolder(decodePath(url.pathname))

/** Joins two folders, and keeps once what ends the first and starts the second: users give the base in both. */
function joinOnce(first: string, second: string): string {
  let at = 0
  while (!second.startsWith(first.slice(at))) at = first.indexOf('/', at + 1)
  return first.slice(0, at) + second
}
