import { CallbackError, type Converted } from '@pagetwin/markdown'
import { callOption, causeOf, PagetwinError } from '../errors.ts'
import type { Run } from '../run.ts'
import type { HtmlFile } from '../storage.ts'
import { textOf } from '../text/plain.ts'
import { estimateTokens } from '../tokens.ts'
import { linkResolver } from '../urls/links.ts'
import type { Catalog } from './catalog.ts'
import { describePage, fallbackTitle } from './describe.ts'
import { type Entry, infoOf, linkTo, nameOf } from './entry.ts'
import { isListing, type Listing, suspectListings } from './listings.ts'
import { readHtmlFile, refuse } from './read.ts'

/** The second pass: converts each page, and puts its Markdown aside. */
export async function convertPages(run: Run, catalog: Catalog): Promise<void> {
  const suspects = suspectListings(run, catalog)
  // Lists go first, so that few pages link to a twin that then turns out not to be.
  const entries = [...suspects.keys(), ...catalog.entries.filter((entry) => !entry.leftOut && !suspects.has(entry))]
  let done = 0
  for (const entry of entries) {
    await convertPage(run, catalog, entry, suspects.get(entry))
    run.hooks.onProgress?.({ step: 'convert', done: ++done, total: entries.length })
  }
  await mendLinks(run, catalog, entries)
}

export async function convertPage(run: Run, catalog: Catalog, entry: Entry, suspicion?: Listing): Promise<void> {
  const { storage, hooks } = run
  const { settings } = entry.locale
  try {
    const { text, decode }: HtmlFile =
      entry.source === undefined ? readHtmlFile(run, entry.htmlFile ?? '') : { text: storage.take(entry.source) }
    const title = fallbackTitle(run, entry)
    const page = await settings.converter().convert({
      [entry.isMarkdown ? 'markdown' : 'html']: text,
      path: entry.sourceFile ?? entry.route,
      title,
      decode,
      resolveUrl: linkResolver(run, catalog, entry),
    })
    if (suspicion && isListing(suspicion, catalog, entry, text, page)) entry.leftOut = suspicion
    else if (page.isEmpty) warnOfEmptyPage(run, entry, text, page)
    else for (const warning of page.warnings) run.warn(`${nameOf(entry)}: ${warning}`)
    if (entry.leftOut) return

    entry.title ??= textOf(page.title) ?? title
    entry.description = describePage(entry, page)
    entry.headTitle = entry.headDescription = undefined
    const transform = () => hooks.transform?.(page.markdown, { ...infoOf(run, entry), excerpt: page.excerpt })
    const markdown = (hooks.transform && callOption('transformMarkdown', nameOf(entry), transform)) ?? page.markdown
    entry.markdown = storage.keep(markdown)
    entry.tokens = estimateTokens(markdown)
    if (settings.fullFormat === 'headings') entry.nested = storage.keep(page.body(2))
  } catch (error) {
    if (!(error instanceof CallbackError)) return refuse(run, entry, error)
    const { option, cause } = error
    throw new PagetwinError('callback', `${option} failed on ${nameOf(entry)}: ${causeOf(cause)}`, { cause })
  }
}

/** A page with a heading is a real page that has yet to be written. One without is a shell, and gets no twin. */
function warnOfEmptyPage(run: Run, entry: Entry, text: string, page: Converted): void {
  if (entry.isMarkdown ? text.trim() || entry.title : page.theme || /<h1\b/i.test(text)) {
    const advice = entry.isMarkdown ? '' : ' If it has more, name its content root in selectors.content.'
    run.warn(`${nameOf(entry)} has no content besides its title.${advice} To leave it out, add it to exclude.`)
    return
  }
  entry.leftOut = 'no content'
  const advice =
    ' If scripts render it in the browser, prerender it or give its Markdown in the pages option; ' +
    'if its content was missed, name it in selectors.content.'
  run.warn(`${nameOf(entry)} was left out: it has no content.${entry.isMarkdown ? '' : advice}`)
}

/** Converts again each page that links to the twin of a page which was left out later, so that it names the HTML. */
async function mendLinks(run: Run, catalog: Catalog, entries: Entry[]): Promise<void> {
  const lost = entries.filter((entry) => entry.leftOut && entry.isLinked && !entry.linkUrl)
  const nameIn = (url: string) => url.slice(url.lastIndexOf('/', url.lastIndexOf('/') - 1))
  const names = new Set(lost.map((entry) => nameIn(linkTo(run, entry))))
  if (!names.size) return
  for (const entry of entries) {
    if (entry.leftOut || entry.markdown === undefined) continue
    // A false match costs one more conversion and no more, so the end of an address is enough to go by.
    const urls = run.storage.take(entry.markdown).match(/[^\s<>"()]+/g) ?? []
    const isLost = (url: string) =>
      url.includes('.md') && names.has(nameIn(url.replace(/[?#].*/, '').replaceAll('\\', '')))
    if (urls.some(isLost)) await convertPage(run, catalog, entry)
  }
}
