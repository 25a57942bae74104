import { assertSize, decodeText, PageError, readFrontmatter, readHead } from '@pagetwin/markdown'
import { OURS } from '../discovery/markup.ts'
import { causeOf, PagetwinError } from '../errors.ts'
import type { Run } from '../run.ts'
import type { Page } from '../site.ts'
import type { HtmlFile } from '../storage.ts'
import { dayOf, detach, textOf } from '../text/plain.ts'
import { asFolder, badRoute, cleanRoute } from '../urls/route.ts'
import { nameOf, type ReadPage } from './entry.ts'

const NO_FIELDS: Record<string, unknown> = Object.freeze({})
const DATE_FIELDS = ['last_updated', 'lastUpdated', 'lastmod', 'updated', 'date']

/** The first pass: takes from each page what selection needs, and puts its text aside. */
export async function readPages(run: Run): Promise<ReadPage[]> {
  const pages: ReadPage[] = []
  const total = Array.isArray(run.site.pages) ? run.site.pages.length : undefined
  for await (const page of run.site.pages) {
    pages.push(await readPage(run, page))
    run.hooks.onProgress?.({ step: 'read', done: pages.length, total })
  }
  return pages
}

export async function readPage(run: Run, page: Page): Promise<ReadPage> {
  const isMarkdown = page?.html === undefined && page?.htmlFile === undefined
  const read: ReadPage = {
    route: routeOf(run, page),
    isMarkdown,
    hasHtml: !isMarkdown || run.site.markdownDir === undefined,
    htmlFile: page.htmlFile,
    sourceFile: page.sourceFile ?? page.markdownFile,
    frontmatter: page.frontmatter ?? NO_FIELDS,
    localePath: page.locale ? asFolder(page.locale) : undefined,
    version: page.version ? asFolder(page.version) : undefined,
    lang: textOf(page.lang),
    section: textOf(page.section),
    url: page.url,
    linkUrl: page.linkUrl,
    isFallback: page.isFallback,
    leftOut: page.leftOut || (page.version && !wantsVersions(run) ? 'another version' : undefined),
    day: dayOf(page.lastUpdated),
  }
  try {
    if (!read.leftOut) await (isMarkdown ? readMarkdown(run, page, read) : readHtml(run, page, read))
  } catch (error) {
    refuse(run, read, error)
  }
  const fields = read.frontmatter
  read.title = textOf(page.title) ?? textOf(fields.title)
  if (page.description === '') read.headDescription = undefined
  else read.description = textOf(page.description) ?? textOf(fields.description)
  for (const name of DATE_FIELDS) read.day ??= dayOf(fields[name])
  return read
}

/** If no locale does, the pages of further versions need not even be read. */
function wantsVersions({ options }: Run): boolean {
  return [options, ...Object.values(options.locales ?? {})].some((each) => each?.versions === 'all')
}

/** One page's fault costs that page alone. */
export function refuse(run: Run, page: ReadPage, error: unknown): void {
  if (error instanceof PagetwinError) throw error
  page.leftOut = 'could not be converted'
  run.warn(`${nameOf(page)} was left out: ${causeOf(error)}`)
}

export function readHtmlFile(run: Run, file: string, isHeadEnough = false): HtmlFile {
  const html = run.storage.readHtml(file, isHeadEnough)
  if (html.warning) run.warn(`${file}: ${html.warning}`)
  return html
}

function readText(run: Run, file: string): string {
  const { text, warning } = decodeText(run.storage.read(file))
  if (warning) run.warn(`${file}: ${warning}`)
  return text
}

function routeOf({ site, storage }: Run, page: Page): string {
  const route = cleanRoute(page?.route)
  // Most absolute paths look like routes. These two can only be a file's name, given by mistake.
  const outDir = site.outDir ? storage.absolute(site.outDir) : ''
  const isInOutDir = outDir.lastIndexOf('/') > 0 && route.startsWith(`${outDir}/`)
  if (isInOutDir || route === page.htmlFile || route === page.markdownFile) throw badRoute(page.route)
  return detach(route)
}

function readHtml(run: Run, page: Page, read: ReadPage, isHeadEnough = true): void {
  const given = page.html ?? undefined
  const file: HtmlFile = given === undefined ? readHtmlFile(run, page.htmlFile ?? '', isHeadEnough) : { text: given }
  const html = file.text
  if (typeof html !== 'string') throw new PageError('its html is not a string')
  assertSize(html.length)
  const head = readHead(html, file.decode)
  if (file.isCut && !head.hasEnded) {
    readHtml(run, page, read, false)
    return
  }
  read.isMarked = html.includes(OURS)
  if (head.isNoindex && !run.hooks.isPreselected) read.leftOut = 'noindex'
  if (head.redirect) read.leftOut = 'redirect'
  if (read.leftOut) return
  read.headTitle = textOf(head.title)
  read.headDescription = textOf(head.description)
  read.siteName = textOf(head.meta['og:site_name'])
  read.lang = textOf(head.lang) ?? read.lang
  read.canonical = textOf(head.canonical)
  read.baseHref = textOf(head.base)
  read.day ??= dayOf(head.meta['article:modified_time'])
  if (page.html !== undefined) read.source = Array.isArray(run.site.pages) ? html : run.storage.keep(html)
}

async function readMarkdown(run: Run, page: Page, read: ReadPage): Promise<void> {
  const text = page.markdown ?? (page.markdownFile && readText(run, page.markdownFile))
  if (typeof text !== 'string') throw new PageError('it has no html, htmlFile, markdown or markdownFile')
  assertSize(text.length)
  const { data, body, warning } = await readFrontmatter(text)
  if (warning) run.warn(`${nameOf(read)}: ${warning}`)
  // The clone frees the page's text, of which the parser's strings are slices.
  if (Object.keys(data).length) read.frontmatter = { ...structuredClone(data), ...page.frontmatter }
  read.source = run.storage.keep(body)
}
