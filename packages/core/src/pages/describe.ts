import type { Converted } from '@pagetwin/markdown'
import type { Run } from '../run.ts'
import { cutAtWord, firstSentence, humanize, textOf } from '../text/plain.ts'
import { estimateTokens } from '../tokens.ts'
import { segmentsOf } from '../urls/route.ts'
import type { Entry } from './entry.ts'
import type { Locale } from './locales.ts'

const SUFFIX = /^(.+) [|·•—–-] (.+)$/

/**
 * Takes from each page's `<head>` what the theme repeats on every page: the site's description, and its name after
 * the title. They describe the locale, where the host has not.
 */
export function dropSiteWideText(run: Run, locales: Locale[], all: Entry[]): void {
  for (const entry of all) if (entry.headDescription === run.site.stockDescription) entry.headDescription = undefined
  for (const locale of locales) {
    const entries = all.filter((entry) => entry.locale === locale && !entry.leftOut)
    const description = shared(entries.map((entry) => entry.headDescription))
    const suffix = shared(entries.map((entry) => SUFFIX.exec(entry.headTitle ?? '')?.[2]))
    const siteWide = new Set([
      description,
      ...repeated(entries),
      textOf(locale.description),
      textOf(run.site.description),
    ])
    const names = new Set([suffix, locale.title, run.site.title])
    locale.sharedDescription = description
    locale.sharedName = suffix
    for (const entry of entries) {
      if (siteWide.has(entry.headDescription)) entry.headDescription = undefined
      const [, title, name] = SUFFIX.exec(entry.headTitle ?? '') ?? []
      if (title && (names.has(name) || name === entry.siteName)) entry.headTitle = title
    }
  }
}

/** The value that most pages have, if they do. */
function shared(values: (string | undefined)[]): string | undefined {
  const counts = new Map<string, number>()
  for (const value of values) if (value) counts.set(value, (counts.get(value) ?? 0) + 1)
  for (const [value, count] of counts) if (count > 1 && count >= values.length / 2) return value
  return undefined
}

/** The descriptions that pages of different titles share. A theme gives one to just the pages that have none. */
function repeated(entries: Entry[]): Set<string | undefined> {
  const titles = new Map(entries.map((entry) => [entry.headDescription, entry.headTitle]))
  const others = entries.filter((entry) => titles.get(entry.headDescription) !== entry.headTitle)
  return new Set(others.map((entry) => entry.headDescription))
}

/** The H1 for a page that has none. */
export function fallbackTitle({ site }: Run, entry: Entry): string {
  const name = segmentsOf(entry.route, entry.locale.path).at(-1)?.replace(/\.md$/i, '')
  return entry.title ?? entry.headTitle ?? (name ? humanize(name) : (entry.locale.title ?? site.title ?? 'Home'))
}

/** A page's own description, else its first sentence of prose. */
export function describePage(entry: Entry, page: Converted): string | undefined {
  if (entry.description) return entry.description
  if (entry.headDescription && !isExcerpt(entry.headDescription, page)) return entry.headDescription
  const length = Math.max(160, entry.locale.settings.descriptionLength)
  if (!page.excerpt || isLeadIn(page.excerpt)) return undefined
  return textOf(cutAtWord(firstSentence(page.excerpt.slice(0, length * 2)), length))
}

/** A few words before a sample, such as "Rendered as:", say nothing about the page. */
const isLeadIn = (text: string) => /[:：]$/.test(text) && estimateTokens(text) < 6

/** Text without links' addresses, marks and spaces. Ranges are many times faster here than Unicode's classes. */
const letters = (text: string) => text.replace(/\]\([^)]*\)|[\s!-/:-@[-`{-\xbf\u2000-\u303f]+/g, '')

/** Hosts fill a missing description with the page's first words, headings and all, and cut it anywhere. */
function isExcerpt(description: string, { markdown, excerpt = '' }: Converted): boolean {
  if (/(\.\.\.|…)$/.test(description)) return true
  if (description.length <= 160 && /[.!?。！？]$/.test(description) && excerpt.startsWith(description)) return false
  const start = letters(description.slice(0, 80))
  if (!excerpt || start.length < 8) return false
  const opening = markdown.slice(0, 400)
  const openings = [excerpt.slice(0, 200), opening, opening.slice(opening.indexOf('\n'))]
  return openings.some((text) => letters(text).startsWith(start))
}
