import { asValue, WebError } from '../errors.ts'
import { linkedUrl } from '../http/address.ts'
import type { Crawler } from './crawler.ts'
import { isUnder } from './scope.ts'
import { MAX_SITEMAP_BYTES, parseSitemap, type SitemapFile } from './sitemap-file.ts'

/** A server can make up sitemap indexes without end. */
const MAX_SITEMAPS = 200
const MAX_LISTED = 500_000

/** Where generators put a sitemap, besides `sitemap.xml`. */
const OTHER_NAMES = ['sitemap-index.xml', 'sitemap_index.xml', 'sitemap.xml.gz']

/** How a sitemap became known. Only a `given` one may be on another origin, and a `long shot` is not worth a retry. */
type Source = 'given' | 'listed' | 'guess' | 'long shot'

/** The pages that the site's sitemaps list. */
export interface Listed {
  pages: URL[]
  /** The sitemaps name one other origin throughout, as a preview's do, and these are their paths on this one. */
  isGuess: boolean
}

/** Reads the sitemaps that the user names, else those that robots.txt names and those in the usual places. */
export async function readSitemaps(crawler: Crawler, scope: URL): Promise<Listed> {
  const { options, robots } = crawler
  const pages: URL[] = []
  const read = sitemapReader(crawler, scope, pages)
  const inScope = () => pages.filter((url) => isUnder(scope, url))
  const guesses = (name: string) => [scope.href + name, `/${name}`]

  const given = [options.sitemap ?? []].flat()
  if (given.length) await read(given, 'given')
  else {
    await read(robots.sitemaps, 'listed')
    await read(guesses('sitemap.xml'), 'guess')
    for (const name of OTHER_NAMES) if (!pages.length) await read(guesses(name), 'long shot')
  }
  const origins = new Set(pages.map(({ origin }) => origin))
  if (origins.size !== 1 || origins.has(scope.origin)) return { pages: inScope(), isGuess: false }
  return { pages: pages.map((url) => movedTo(scope, url)).filter((url) => isUnder(scope, url)), isGuess: true }
}

const movedTo = (scope: URL, url: URL) => new URL(scope.origin + url.pathname + url.search)

function sitemapReader(crawler: Crawler, scope: URL, pages: URL[]) {
  const seen = new Set<string>()

  async function read(links: string[], source: Source, parent = scope): Promise<void> {
    for (const link of links) {
      const named = linkedUrl(link, parent)
      if (!named && source === 'given')
        throw new WebError('url', link, 'a sitemap must be at an http: or https: address')
      if (!named) continue
      const isHere = source === 'given' || named.origin === parent.origin
      const url = isHere ? named : movedTo(scope, named)
      if (seen.has(url.href)) continue
      if (seen.size >= MAX_SITEMAPS || pages.length >= MAX_LISTED) {
        return crawler.warn(`Only the first ${seen.size} sitemaps were read. Name the ones that matter with --sitemap.`)
      }
      seen.add(url.href)
      const file = await load(crawler, url, isHere ? source : 'guess')
      if (!file) continue
      for (const page of file.pages.flatMap((each) => linkedUrl(each, url) ?? [])) pages.push(page)
      crawler.emit({ type: 'sitemap', url: url.href, pages: file.pages.length })
      await read(file.sitemaps, 'listed', url)
    }
  }
  return read
}

async function load({ client, robots, warn }: Crawler, url: URL, source: Source): Promise<SitemapFile | undefined> {
  const mayGo = (next: URL) => next.origin === url.origin && (source === 'given' || robots.allows(next))
  if (!mayGo(url)) return undefined
  try {
    const retries = source === 'long shot' ? 0 : undefined
    const reply = await client.follow(url, { maxBytes: MAX_SITEMAP_BYTES, retries }, mayGo)
    if (!reply.location) return parseSitemap(reply)
    const reason = `it redirects to ${reply.location}, where this crawl may not go`
    throw new WebError('redirect', url, reason, { status: reply.status })
  } catch (thrown) {
    const error = asValue(thrown)
    if (source === 'given') throw error
    const isAbsent =
      ['not-a-page', 'redirect'].includes(error.code) || (error.code === 'status' && Number(error.status) < 429)
    if (source === 'listed' || (source === 'guess' && !isAbsent)) warn(`A sitemap was passed over. ${error.message}`)
    return undefined
  }
}
