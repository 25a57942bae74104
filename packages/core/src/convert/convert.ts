import type { Catalog, Disk, Entry } from '../model/index.ts'
import { linkTo } from '../urls/pages.ts'
import { suspectListings } from './listings.ts'
import { type ConvertNeeds, pageConverter } from './page.ts'
import { dropSharedDescriptions } from './shared-descriptions.ts'

/** The second pass: converts each page that was selected, and puts its Markdown aside. */
export async function convert(selected: Catalog, needs: ConvertNeeds): Promise<Catalog> {
  // Each new entry takes the old one's place at once, so that later pages link to no twin that was dropped.
  const entries = [...selected.entries]
  const catalog = selected.with(entries, { pages: new Set(), files: new Map() })
  const convertPage = pageConverter(catalog, needs)
  const suspects = suspectListings(selected, needs.site)
  const given = (place: number) => selected.entries[place] as Entry
  const kept = [...entries.keys()].filter((place) => !given(place).leftOut)
  // Lists go first, so that few pages link to a twin that then turns out not to be.
  kept.sort((a, b) => Number(suspects.has(given(b))) - Number(suspects.has(given(a))))
  needs.shortcut?.plan(catalog, kept.map(given), suspects)
  for (const [done, place] of kept.entries()) {
    entries[place] = await convertPage(given(place), suspects.get(given(place)))
    if (entries[place].leftOut) needs.shortcut?.lose(place)
    needs.log.progress?.({ step: 'convert', done: done + 1, total: kept.length })
  }
  needs.shortcut?.endPlan()

  const lost = kept.flatMap((place) => (entries[place]?.leftOut ? entries[place] : []))
  const linksToLost = linkTest(lost, catalog, needs.disk)
  // The pages that came after the last of them knew of them all.
  const earlier = kept.slice(0, kept.findLastIndex((place) => entries[place]?.leftOut) + 1)
  for (const place of earlier.sort((a, b) => a - b)) {
    const entry = entries[place] as Entry
    if (linksToLost(entry)) entries[place] = await convertPage(entry)
  }
  return dropSharedDescriptions(catalog, needs.disk)
}

/** Tells whether a page links to the twin of one that was left out after it, and so must name the HTML instead. */
function linkTest(lost: Entry[], { addresses, linked }: Catalog, disk: Disk): (entry: Entry) => boolean {
  // A false match costs one more conversion and no more, so the end of an address is enough to go by.
  const nameIn = (url: string) => url.slice(url.lastIndexOf('/', url.lastIndexOf('/') - 1))
  const twins = lost.filter(({ route, linkUrl }) => linked.pages.has(route) && !linkUrl)
  const names = new Set(twins.map((entry) => nameIn(linkTo(addresses, entry))))
  const isLost = (url: string) =>
    url.includes('.md') && names.has(nameIn(url.replace(/[?#].*/, '').replaceAll('\\', '')))
  return ({ leftOut, markdown }) =>
    names.size > 0 &&
    !leftOut &&
    markdown !== undefined &&
    (disk.take(markdown).match(/[^\s<>"()]+/g) ?? []).some(isLost)
}
