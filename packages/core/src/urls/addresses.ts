import { PagetwinError } from '../errors.ts'
import type { Site } from '../site.ts'
import { asFolder } from './route.ts'

/** Stands in for an unknown origin while a link is resolved. It is never written. */
export const NO_ORIGIN = 'https://pagetwin.invalid'

/** The one place where routes become URLs and file paths, and URLs routes. */
export interface Addresses {
  /** `''` when none is known. */
  origin: string
  /** The whole base path, with a slash at each end and not percent-encoded. */
  base: string
  /** The base that the host wrote into its own links, if it said. `domain` can put more before it. */
  hostBase?: string
  /** The route that the output folder stands for. */
  root: string
  /** The percent-encoded address of a route: absolute, or from `/` when no origin is known. */
  url(route: string): string
  /** A URL as the host writes it, absolute or from `/`, with whatever `domain` puts before the host's base. */
  fromHost(url: string): string
  /** The file of a route, from the output folder. */
  path(route: string): string
  /** Whether a URL is at the site's origin. */
  isOwn(url: URL): boolean
  /** The route that a URL's path names, if it is under the base. */
  route(pathname: string, base?: string): string | undefined
}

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
