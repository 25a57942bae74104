import { MAX_REDIRECTS, tooManyRedirects } from '../http/client.ts'
import type { CrawlEvent } from '../options.ts'
import type { Found } from './found.ts'
import type { Frontier, Lead, Rules } from './frontier.ts'
import type { Harvest } from './harvest.ts'
import { isUnder, keyOf } from './scope.ts'
import type { Visit } from './visit.ts'

/** A walk over a site, as far as it has come. */
export interface Walk extends Rules {
  frontier: Frontier
  harvest: Harvest
  /** Links lead to more pages, besides the sitemaps. */
  follows: boolean
}

/** Files what a visit yielded, and where it leads. */
export function judge(walk: Walk, lead: Lead, visit: Visit): void {
  if (visit.type === 'page') judgePage(walk, lead, visit.page)
  else if (visit.type === 'moved') judgeRedirect(walk, lead, visit.to)
  else if (visit.type === 'skipped') walk.harvest.skip(lead.url, visit.reason)
  else if (!isWrongGuess(lead, visit.error)) walk.harvest.fail(lead.url, visit.error)
  if (walk.follows) for (const link of visit.links) walk.frontier.addLink(link, lead)
}

/** What to tell about a visit while the crawl runs. */
export function eventFor(lead: Lead, visit: Visit, done: number, total: number): CrawlEvent {
  const step = { url: lead.url.href, done, total }
  if (visit.type === 'page') return { type: 'page', ...step, isUnchanged: Boolean(visit.page.isUnchanged) }
  if (visit.type === 'moved') return { type: 'skipped', ...step, reason: 'redirect' }
  if (visit.type === 'skipped') return { type: 'skipped', ...step, reason: visit.reason }
  const { error } = visit
  return isWrongGuess(lead, error)
    ? { type: 'skipped', ...step, reason: 'not there' }
    : { type: 'failed', ...step, error }
}

const isWrongGuess = ({ isGuess }: Lead, { status }: { status?: number }) => isGuess && status === 404

function judgeRedirect({ scope, frontier, harvest }: Walk, lead: Lead, to: URL): void {
  const { url, hops = 0 } = lead
  if (!isUnder(scope, to)) harvest.skip(url, 'redirect out of the site')
  else if (hops === MAX_REDIRECTS) harvest.fail(url, tooManyRedirects(url))
  else {
    harvest.redirect(url, to)
    frontier.addTarget({ ...lead, url: to, hops: hops + 1 })
  }
}

function judgePage({ scope, frontier, harvest, isExcluded, isIncluded }: Walk, lead: Lead, page: Found): void {
  const { url, canonical, fault } = page
  if (isExcluded(url) || !isIncluded(url)) {
    harvest.skip(url, isExcluded(url) ? 'exclude' : 'include')
    return
  }
  if (fault) harvest.fail(url, fault, true)
  if (canonical && isUnder(scope, canonical) && keyOf(canonical) !== keyOf(url)) {
    harvest.addStandIn(page, canonical)
    frontier.addTarget({ ...lead, url: canonical, isGuess: true })
  } else harvest.add(page)
}
