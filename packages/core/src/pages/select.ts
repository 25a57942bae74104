import { callOption } from '../errors.ts'
import type { Run } from '../run.ts'
import { encodePath, NO_ORIGIN, parseUrl } from '../urls/addresses.ts'
import { segmentsOf, twinRoute } from '../urls/route.ts'
import type { Catalog } from './catalog.ts'
import { type Entry, infoOf, nameOf, pageUrl } from './entry.ts'

/** Notes on each page that is to be left out why it is. */
export async function selectPages(run: Run, catalog: Catalog): Promise<void> {
  const isDisallowed = await readRobots(run)
  const byRobots = ({ route }: Entry) => (isDisallowed(route) ? 'robots.txt' : undefined)
  const { isPreselected } = run.hooks
  for (const entry of catalog.entries) {
    if (isOff(entry.frontmatter.llmstxt)) entry.leftOut ||= 'llmstxt: false'
    if (!isPreselected) entry.leftOut ||= byAuthor(entry) ?? byKind(entry) ?? byRobots(entry)
    entry.leftOut ||= byOptions(run, entry)
  }
  if (!isPreselected) leaveOutCopies(run, catalog)
  leaveOutFallbacks(catalog.entries)
}

const isOn = (value: unknown) => value === true || /^(true|yes|on)$/i.test(typeof value === 'string' ? value : '')
const isOff = (value: unknown) => value === false || /^(false|no|off)$/i.test(typeof value === 'string' ? value : '')

function byAuthor({ frontmatter }: Entry): string | undefined {
  return ['draft', 'unlisted', 'noindex'].find((field) => isOn(frontmatter[field]))
}

/** Only a 404 at the top of the site or of a language is the error page: `/errors/404` documents one. */
function byKind({ route, locale }: Entry): string | undefined {
  const path = segmentsOf(route, locale.path).join('/')
  return /^([a-z]{2}([-_][a-z]{2,4})?\/)?(404|_not-found)$/i.test(path) ? '404 page' : undefined
}

function byOptions(run: Run, entry: Entry): string | undefined {
  const { isChosen, settings } = entry.locale
  const { filter } = settings
  if (!isChosen) return 'another locale'
  if (entry.version && settings.versions !== 'all') return 'another version'
  if (settings.exclude(entry.route) >= 0) return 'exclude'
  if (!filter) return undefined
  const twin = settings.llmsPageTxt ? twinRoute(entry.route, entry.hasHtml) : undefined
  return callOption('filter', nameOf(entry), () => filter(infoOf(run, { ...entry, twin }))) ? undefined : 'filter'
}

/** Tells whether the site's robots.txt disallows a route for `*`. */
export async function readRobots({ storage, addresses }: Run): Promise<(route: string) => boolean> {
  const text = storage.robots()
  if (!text || !/^\s*disallow\s*:\s*\S/im.test(text)) return () => false
  const { default: robotsParser } = await import('robots-parser')
  const robots = robotsParser(`${NO_ORIGIN}/robots.txt`, text)
  return (route) => {
    // Under a base path, authors write rules both with it and without.
    const urls = [addresses.base, '/'].map((base) => NO_ORIGIN + encodePath(base + addresses.path(route)))
    const ruled = urls.find((url) => robots.getMatchingLineNumber(url, '*') > 0)
    return ruled !== undefined && robots.isDisallowed(ruled, '*') === true
  }
}

/** Leaves out each page whose canonical link names another page that stays. */
function leaveOutCopies(run: Run, catalog: Catalog): void {
  const kept = catalog.entries.filter((entry) => !entry.leftOut)
  const copies = new Map<Entry, Entry[]>()
  for (const entry of kept) {
    const original = entry.isFallback ? undefined : canonicalOf(run, catalog, entry)
    entry.canonical = undefined
    if (!original || original === entry) continue
    if (copies.has(original)) copies.get(original)?.push(entry)
    else copies.set(original, [entry])
  }
  for (const [original, entries] of copies) {
    if (entries.length > 3 && entries.length > kept.length / 2) {
      run.warn(
        `${entries.length} pages name ${original.route} as canonical. That looks like a fault, so all were kept.`,
      )
    } else if (!original.leftOut || original.leftOut === 'canonical link') {
      // In a ring of canonical links, the first page that is named stays.
      for (const entry of entries) if (!original.leftOut || !copies.has(entry)) entry.leftOut = 'canonical link'
    }
  }
}

function canonicalOf(run: Run, catalog: Catalog, entry: Entry): Entry | undefined {
  const url = entry.canonical && parseUrl(entry.canonical, parseUrl(pageUrl(run, entry), NO_ORIGIN)?.href)
  if (!url) return undefined
  // With no origin to compare, the path has to tell.
  return catalog.atUrl(run.addresses.origin || entry.url ? url : new URL(NO_ORIGIN + url.pathname))
}

/** An untranslated copy of a page that is left out would publish its text after all. */
function leaveOutFallbacks(entries: Entry[]): void {
  const keyOf = ({ route, locale }: Entry) => route.slice(locale.path.length)
  const originals = entries.filter(({ leftOut, isFallback }) => leftOut && leftOut !== 'another locale' && !isFallback)
  const byKey = new Map<string, Entry[]>()
  for (const entry of originals) byKey.set(keyOf(entry), [...(byKey.get(keyOf(entry)) ?? []), entry])
  for (const entry of entries.filter(({ isFallback }) => isFallback)) {
    // A translation into a third language has the same route too, but another source.
    const isOriginal = ({ sourceFile }: Entry) => !entry.sourceFile || sourceFile === entry.sourceFile
    entry.leftOut ||= byKey.get(keyOf(entry))?.find(isOriginal)?.leftOut
  }
}
