import { asValue, WebError } from '../errors.ts'
import type { Ask } from '../http/attempt.ts'
import { mayBePage } from '../http/reply.ts'
import { type Crawler, inParallel } from './crawler.ts'
import { type Found, pack } from './found.ts'
import { markdownIn } from './markdown-reply.ts'
import { isUnder, pathIn } from './scope.ts'

const AS_MARKDOWN: Ask = { headers: { accept: 'text/markdown, text/plain;q=0.9, */*;q=0.1' }, wants: mayBePage }

/** Where sites put the Markdown of a page: what to find in its path, and what to put in its place. */
const SPELLINGS: [RegExp, string][] = [
  [/\/$/, '/index.md'],
  [/(?<=.)\/$/, '.md'],
  [/\/$/, '/index.html.md'],
  [/\.html?$/i, '.md'],
  [/(?<!\/)$/, '.md'],
]

/** So many pages of each top folder try every spelling. The others try only those that worked, and on most sites none. */
const SCOUTS = 12

/** Gives each page the Markdown that the site serves for it: the file that it announces, else one beside it. */
export async function findOwnMarkdown(crawler: Crawler, scope: URL, pages: Found[]): Promise<void> {
  const working = new Set<[RegExp, string]>()
  const addresses = new Set(pages.map(({ url }) => url.href))
  let done = 0

  async function lookUp(page: Found, spellings: [RegExp, string][]): Promise<void> {
    const { url, announced } = page
    if (announced) page.markdown = (await load(crawler, scope, announced, AS_MARKDOWN)) ?? page.markdown
    // A file is the same whatever the query, and `/a.md` belongs to `/a` before `/a/`.
    for (const spelling of url.search ? [] : spellings.filter(([end]) => end.test(url.pathname))) {
      const guess = new URL(url.origin + url.pathname.replace(...spelling))
      const owner = guess.href.slice(0, -'.md'.length)
      if (page.markdown || guess.href === announced?.href || (owner !== url.href && addresses.has(owner))) continue
      page.markdown = await load(crawler, scope, guess, { ...AS_MARKDOWN, retries: 0 })
      if (page.markdown) working.add(spelling)
    }
    crawler.emit({ type: 'markdown', url: url.href, done: ++done, total: pages.length })
  }

  const scouts = scoutsAmong(scope, pages)
  await inParallel(crawler, [...scouts], (page) => lookUp(page, SPELLINGS))
  const proven = SPELLINGS.filter((spelling) => working.has(spelling))
  await inParallel(
    crawler,
    pages.filter((page) => !scouts.has(page)),
    (page) => lookUp(page, proven),
  )
  dropShared(pages)
}

function scoutsAmong(scope: URL, pages: Found[]): Set<Found> {
  const counts = new Map<string, number>()
  const isScout = ({ url, emptiness }: Found) => {
    const folder = /^\/[^/]+\/(?=.)/.exec(pathIn(scope, url))?.[0] ?? '/'
    counts.set(folder, (counts.get(folder) ?? 0) + 1)
    return emptiness !== undefined || Number(counts.get(folder)) <= SCOUTS
  }
  return new Set(pages.filter(isScout))
}

/** The HTML gives the page anyway, so whatever goes wrong here only means that there is no Markdown. */
async function load(crawler: Crawler, scope: URL, url: URL, ask: Ask, hops = 3): Promise<Found['markdown']> {
  if (!isUnder(scope, url) || !crawler.robots.allows(url)) return undefined
  const reply = await crawler.copies.get(url, ask).catch(asValue)
  if (reply instanceof WebError) return undefined
  const { location } = reply
  if (location && hops && /\.md$/i.test(location.pathname)) return load(crawler, scope, location, ask, hops - 1)
  const text = markdownIn(reply)
  return text === undefined ? undefined : { url, text: pack(text) }
}

/** One text for several pages is a catch-all, or the site's index, and the Markdown of none of them. */
function dropShared(pages: Found[]): void {
  const first = new Map<string, Found>()
  for (const page of pages) {
    if (!page.markdown || !(page.html || page.emptiness)) continue
    const text = Buffer.from(page.markdown.text).toString('latin1')
    const other = first.get(text)
    if (other) other.markdown = page.markdown = undefined
    else first.set(text, page)
  }
}
