import { SEPARATOR, suffixesOf, withoutSiteName } from '../page/title.ts'
import type { Found } from './found.ts'

const STOCK = /^(home( ?page)?|welcome|index|main page|start)\W*$/i

/** What the pages' titles say about their site. */
export interface Titles {
  siteName: string
  /** A page's title without what the site adds to all of them. A home page called "Home" gets the site's name. */
  of(page: Found): string | undefined
}

export function readTitles(scope: URL, pages: Found[], home: Found | undefined): Titles {
  const suffix = sharedSuffix(pages, home)
  const declared = (home ?? pages[0])?.head.meta['og:site_name']?.trim()
  const bare = (title: string) =>
    suffix && title.endsWith(suffix) ? title.slice(0, -suffix.length) : withoutSiteName(title, declared)
  const inHome = [home?.head.title, home?.heading].flatMap((title) => (title ? withoutStock(title) : []))
  const siteName = declared || suffix?.split(SEPARATOR).at(-1) || inHome[0] || scope.host
  return {
    siteName,
    of(page) {
      const title = page.heading ?? page.head.title
      if (page === home && (!title || STOCK.test(title.split(SEPARATOR)[0] ?? ''))) return siteName
      // The converter reads an H1 better: without its anchor, or its badge.
      const isLeft = !title || page.isKnown || (page.heading && bare(title) === title)
      return isLeft ? undefined : bare(title)
    },
  }
}

/** "Acme" of "Home | Acme". */
function withoutStock(title: string): string[] {
  const parts = title.split(SEPARATOR)
  return parts.some((part) => STOCK.test(part)) ? parts.filter((part) => !STOCK.test(part)) : [title]
}

/** The longest ending that the titles share. A home page is often titled otherwise, and so is the odd other page. */
function sharedSuffix(pages: Found[], home: Found | undefined): string | undefined {
  const counts = new Map<string, number>()
  const titles = new Set(pages.flatMap(({ head }) => head.title ?? []))
  for (const suffix of [...titles].flatMap(suffixesOf)) counts.set(suffix, (counts.get(suffix) ?? 0) + 1)
  const homeTitle = home?.head.title ?? ''
  const isShared = (suffix: string, count: number) => {
    const name = suffix.replace(SEPARATOR, '')
    const isHomeApart = titles.has(homeTitle) && !homeTitle.endsWith(suffix)
    return (count > 1 || homeTitle.startsWith(name)) && count >= (titles.size - Number(isHomeApart)) * 0.9
  }
  const shared = [...counts].filter(([suffix, count]) => isShared(suffix, count)).map(([suffix]) => suffix)
  return shared.sort((a, b) => b.length - a.length)[0]
}
