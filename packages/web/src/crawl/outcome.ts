import { PagetwinError } from '@pagetwin/core'
import { WebError } from '../errors.ts'
import type { Found } from './found.ts'
import { ENDLESS } from './frontier.ts'
import type { Harvest } from './harvest.ts'
import { isUnder } from './scope.ts'
import type { Start } from './start.ts'

/** The pages that have content. It throws, before anything is written, if the site gave none in this run. */
export function requirePages({ url, crawler }: Start, harvest: Harvest): Found[] {
  const { failed, skipped } = harvest
  for (const page of harvest.pages) if (page.emptiness && !page.markdown) harvest.fail(page.url, page.emptiness)
  const pages = harvest.pages.filter(({ html, markdown }) => html || markdown)
  const [first] = failed

  if (pages.some(({ fault }) => !fault)) {
    if (!first || !crawler.options.output?.strict) return pages
    const message = `The strict option is on, and ${failed.length} of the pages failed. ${first.error.message}`
    throw new PagetwinError('strict', message, { cause: first.error })
  }
  if (first) throw first.error
  const reasons = [...new Set(skipped.map(({ reason }) => reason))]
  if (reasons.join() === 'robots.txt') throw new WebError('robots', url, 'robots.txt disallows crawling here')
  throw new WebError('no-pages', url, `no pages were found; the addresses were skipped for: ${reasons.join(', ')}`)
}

/** Warns where the result is probably less than the user expects. */
export function adviseOnGaps({ crawler, scope, visit }: Start, harvest: Harvest): void {
  const endless = harvest.skipped.find(({ reason }) => reason === ENDLESS)
  if (endless) crawler.warn(`Links that seem to have no end, as in a calendar, were not followed to ${endless.url}.`)

  const hasMore = visit.links.some((link) => link.origin === scope.origin && !isUnder(scope, link))
  if (harvest.size === 1 && hasMore && crawler.options.maxPages !== 1) {
    crawler.warn(
      `Only pages under ${scope} are read, and there is one. To read more, start at ${new URL('..', scope)}.`,
    )
  }
}
