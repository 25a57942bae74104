import type { DecodePiece } from '@pagetwin/markdown'
import type { Catalog, Entry, InnerSite, Locale, Options, Settings } from '../../model/index.ts'
import { TEXTS } from '../draft.ts'
import type { Job } from '../job.ts'

/** A job as plain data: what a thread gets, and what a cached draft is filed under. */
export interface SentJob extends Omit<Job, 'entry' | 'decode'> {
  entry: Partial<Omit<Entry, 'locale'>>
  /** The path of its locale. */
  locale: string
  /** The text has one character for each byte. */
  isBytes: boolean
}

type DraftSettings = Pick<Settings, 'selectors' | 'stripHTML' | 'labels' | 'descriptionLength' | 'fullFormat'>

/** What is the same for every job. */
export interface SentSite {
  /** All that `pageDrafter` may read of the site and its options. A change in it outdates the cache. */
  drafting: Pick<InnerSite, 'url' | 'base' | 'root' | 'title' | 'stockTitles'> & {
    domain?: string
    locales: (Pick<Locale, 'path' | 'title'> & { settings: DraftSettings })[]
  }
  folders: Pick<InnerSite, 'outDir' | 'publicDir' | 'markdownDir'>
}

export function sentSite(catalog: Catalog, site: InnerSite, { domain }: Options): SentSite {
  const { url, base, root, title, stockTitles, outDir, publicDir, markdownDir } = site
  const locales = catalog.locales.map(({ path, title, settings }) => {
    const { selectors, stripHTML, labels, descriptionLength, fullFormat } = settings
    return { path, title, settings: { selectors, stripHTML, labels, descriptionLength, fullFormat } }
  })
  return {
    drafting: { url, base, root, domain, title, stockTitles, locales },
    folders: { outDir, publicDir, markdownDir },
  }
}

/** What the link resolver reads of each page. As the bytes of JSON, 100,000 pages take nothing from the heap. */
export function sentPages({ entries }: Catalog): Uint8Array {
  const fields = ['route', 'twin', 'leftOut', 'linkUrl', 'url', 'sourceFile', 'isFallback']
  return new TextEncoder().encode(JSON.stringify(entries, fields))
}

/** Fields that change from build to build, or that only users' functions read. Any other is a part of the job. */
const UNSENT = new Set<string>([...TEXTS, 'source', 'matter', 'locale', 'frontmatter', 'isMarked', 'size', 'day'])

export function sentJob({ entry, decode, ...rest }: Job): SentJob {
  const fields = Object.entries(entry).filter(([name, value]) => value !== undefined && !UNSENT.has(name))
  return { ...rest, entry: Object.fromEntries(fields), locale: entry.locale.path, isBytes: decode !== undefined }
}

export function receivedJob({ entry, locale, isBytes, ...rest }: SentJob, locales: Locale[], decode: DecodePiece): Job {
  const whole = { ...entry, frontmatter: {}, locale: locales.find(({ path }) => path === locale) } as Entry
  return { ...rest, entry: whole, decode: isBytes ? decode : undefined }
}
