import type { OutFile } from '../files.ts'
import { headingText, inline, link } from '../index-text/lines.ts'
import type { Catalog } from '../pages/catalog.ts'
import { type Entry, linkTo, pageUrl } from '../pages/entry.ts'
import type { Run } from '../run.ts'
import { compareText, segmentsOf } from '../urls/route.ts'
import { escapeMarkup } from './markup.ts'
import { humanize } from './plain.ts'

/** The most that the sitemap protocol allows in one file. */
const MAX_URLS = 50_000

interface Location {
  url: string
  depth: number
  day?: string
}

/** The sitemaps that the options ask for. `documents` are the routes of the site's PDFs. */
export function sitemapFiles(run: Run, { entries, locales }: Catalog, documents: string[]): OutFile[] {
  const { sitemap = [] } = run.options
  const pages = entries.filter(({ leftOut }) => !leftOut)
  if (!pages.length) return []
  const files = sitemap.includes('md')
    ? [file(run, 'sitemap.md', () => map(run, pages, locales[0].settings.labels.sitemap))]
    : []
  if (sitemap.every((format) => format === 'md')) return files
  if (!run.addresses.origin) {
    run.warn('sitemap.xml and sitemap.txt need absolute URLs, so neither was written. Set the domain option.')
    return files
  }
  const locations = locationsOf(run, pages, documents)
  if (sitemap.includes('txt')) files.push(file(run, 'sitemap.txt', () => locations.map(({ url }) => `${url}\n`)))
  return sitemap.includes('xml') ? [...files, ...xmlFiles(run, locations)] : files
}

function file({ addresses }: Run, name: string, content: OutFile['content']): OutFile {
  return { route: addresses.root + name, kind: 'sitemap', content }
}

/** A list that nests as the routes do. A folder that has no page of its own is plain text. */
function* map(run: Run, pages: Entry[], title: string): Generator<string> {
  yield `# ${headingText(title)}\n\n`
  let open: string[] = []
  for (const entry of pages.filter(({ isFallback }) => !isFallback)) {
    const path = segmentsOf(entry.route, run.addresses.root)
    const parents = path.slice(0, -1)
    const firstNew = parents.findIndex((name, depth) => name !== open[depth])
    for (const [depth, name] of parents.entries()) {
      if (firstNew >= 0 && depth >= firstNew) yield `${'  '.repeat(depth)}- ${inline(humanize(name))}\n`
    }
    const date = entry.day ? ` (${entry.day})` : ''
    yield `${'  '.repeat(parents.length)}- ${link(entry.title ?? entry.route, linkTo(run, entry))}${date}\n`
    open = path
  }
}

function locationsOf(run: Run, pages: Entry[], documents: string[]): Location[] {
  const depthOf = (route: string) => segmentsOf(route).length
  // Where a site is Markdown alone, its twins are the pages.
  const urlOf = run.site.markdownDir === undefined ? pageUrl : linkTo
  const locations: Location[] = pages
    .filter(({ hasHtml }) => hasHtml || urlOf === linkTo)
    .map((entry) => ({ url: urlOf(run, entry), depth: depthOf(entry.route), day: entry.day }))
  for (const route of documents) locations.push({ url: run.addresses.url(route), depth: depthOf(route) })
  return locations.sort((a, b) => a.depth - b.depth || compareText(a.url, b.url))
}

function xmlFiles(run: Run, locations: Location[]): OutFile[] {
  const { addresses, storage } = run
  // The parts of an index that will not be written would be of no use.
  if (locations.length <= MAX_URLS || storage.place('sitemap.xml') !== 'free') {
    return [file(run, 'sitemap.xml', () => xml('urlset', 'url', locations))]
  }
  const parts = Array.from({ length: Math.ceil(locations.length / MAX_URLS) }, (_, at) => {
    const part = locations.slice(at * MAX_URLS, (at + 1) * MAX_URLS)
    return file(run, `sitemap-part-${at + 1}.xml`, () => xml('urlset', 'url', part))
  })
  const links = parts.map(({ route }) => ({ url: addresses.url(route), depth: 0 }))
  return [...parts, file(run, 'sitemap.xml', () => xml('sitemapindex', 'sitemap', links))]
}

function* xml(list: string, item: string, locations: Location[]): Generator<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n`
  for (const { url, day } of locations) {
    yield `  <${item}><loc>${escapeMarkup(url)}</loc>${day ? `<lastmod>${day}</lastmod>` : ''}</${item}>\n`
  }
  yield `</${list}>\n`
}
