import { type AuditedBlock, type Converted, type Converter, createConverter } from '@pagetwin/markdown'
import {
  type Addresses,
  callOption,
  type Entry,
  type Hooks,
  type InnerSite,
  type Locale,
  nameOf,
} from '../model/index.ts'
import { estimateTokens } from '../text/tokens.ts'
import { infoOf } from '../urls/pages.ts'
import { fragmentsOf } from './anchors.ts'
import { auditInput, warningsOf } from './audit-input.ts'
import { describePage, fallbackTitle, indexTitle } from './describe.ts'
import type { Job } from './job.ts'
import { isListing } from './listings.ts'
import type { Surroundings } from './surroundings.ts'

/** The fields of an entry that are put aside on the disk. */
export const TEXTS = ['audit', 'markdown', 'nested', 'spots', 'fragmentLinks', 'spareDescriptions'] as const

/** A converted page as plain data, which can come from another thread or from an earlier build. */
export interface Draft {
  fields: Pick<Entry, 'title' | 'description' | 'isAuthorDescribed' | 'isEmpty' | 'tokens' | 'leftOut'>
  texts: Partial<Record<(typeof TEXTS)[number], string>>
  warnings: string[]
}

export interface DraftNeeds {
  site: Pick<InnerSite, 'title' | 'stockTitles'>
  transform?: Hooks['transform']
  early?: Hooks['early']
  /** Hears what became of every block of a page's text. */
  onBlocks?: (blocks: AuditedBlock[]) => void
}

export type Drafter = (job: Job, surroundings: Surroundings) => Promise<Draft>

/** Gives the function that converts one page. It reads no file and changes nothing. */
export function pageDrafter(addresses: Addresses, { site, transform, early, onBlocks }: DraftNeeds): Drafter {
  const converters = new Map<Locale, Converter>()

  function converterOf(locale: Locale): Converter {
    const { selectors, handlers, remarkPlugins, stripHTML } = locale.settings
    const options = { selectors, handlers, remarkPlugins, stripHTML, stockTitles: site.stockTitles }
    const converter = converters.get(locale) ?? createConverter(options, early)
    converters.set(locale, converter)
    return converter
  }

  return async (job, { resolveUrl, learned, lacksFirstPage }) => {
    const { entry, text, suspicion } = job
    const title = fallbackTitle(entry, site)
    const page = await converterOf(entry.locale).convert({
      [entry.isMarkdown ? 'markdown' : 'html']: text,
      path: entry.sourceFile ?? entry.route,
      data: { ...infoOf(addresses, entry) },
      matter: job.matter,
      title,
      decode: job.decode,
      learned,
      resolveUrl,
      audit: { ...auditInput(job, addresses), isThorough: Boolean(onBlocks) },
    })
    onBlocks?.(page.audit?.blocks ?? [])
    if (suspicion && ((suspicion === 'paging list' && lacksFirstPage()) || isListing(suspicion, entry, text, page))) {
      return { fields: { leftOut: suspicion }, texts: {}, warnings: [] }
    }
    const audit = JSON.stringify(page.audit)
    if (page.isEmpty && isShell(job, page)) {
      return { fields: { leftOut: 'no content' }, texts: { audit }, warnings: [] }
    }

    const { spareDescriptions, ...described } = describePage(entry, page)
    const fields = { title: indexTitle(entry, page) ?? title, ...described }
    const rewrite = () =>
      transform?.(page.markdown, { ...infoOf(addresses, withFields(entry, fields)), excerpt: page.excerpt })
    const markdown = (transform && callOption('transformMarkdown', nameOf(entry), rewrite)) ?? page.markdown
    const nested = entry.locale.settings.fullFormat === 'headings' ? page.body(2) : undefined
    return {
      fields: { ...fields, tokens: estimateTokens(markdown) },
      texts: { audit, markdown, nested, spareDescriptions, ...fragmentsOf(page, markdown) },
      warnings: page.isEmpty ? [] : warningsOf(entry, page),
    }
  }
}

/** A page that is kept has its best title and description by now, so those of its head go. */
export function withFields(entry: Entry, fields: Draft['fields']): Entry {
  return fields.leftOut
    ? { ...entry, ...fields }
    : { ...entry, description: undefined, headTitle: undefined, headDescription: undefined, ...fields }
}

/** An empty page with a heading is the audit's to report. Without one it is a shell, and gets no twin. */
function isShell({ entry, text }: Job, page: Converted): boolean {
  return !(entry.isMarkdown ? text.trim() || entry.title : page.theme || /<h1\b/i.test(text))
}
