import { MAX_REDIRECTS, tooManyRedirects } from '../http/client.ts'
import { inParallel } from './crawler.ts'
import { Frontier, type Lead, type Rules } from './frontier.ts'
import { Harvest } from './harvest.ts'
import { globTest, isUnder, keyOf } from './scope.ts'
import { readSitemaps } from './sitemaps.ts'
import type { Start } from './start.ts'
import { type Visit, visit } from './visit.ts'

interface Walk extends Rules {
  frontier: Frontier
  harvest: Harvest
  follows: boolean
}

/**
 * Visits the site's pages, breadth first. Visits run in waves and are judged in their order, so the result does not
 * depend on which answer comes first.
 */
export async function walkSite(start: Start): Promise<{ harvest: Harvest; isCut: boolean }> {
  const { crawler, scope } = start
  const { maxPages = 200, follow } = crawler.options
  const rules = await rulesOf(start)
  const frontier = new Frontier(rules, start.visited)
  const harvest = new Harvest()

  const listed = await readSitemaps(crawler, scope)
  for (const url of listed.pages) frontier.addListed({ url, isGuess: listed.isGuess })
  const walk = { ...rules, frontier, harvest, follows: follow || listed.isGuess || !frontier.size }

  let done = 0
  let planned = 1
  const announce = (lead: Lead, result: Visit) => {
    const step = { url: lead.url.href, done: ++done, total: planned }
    if (result.type === 'page') crawler.emit({ type: 'page', ...step, isUnchanged: Boolean(result.page.isUnchanged) })
    else if (result.type === 'failed' && !isWrongGuess(lead, result))
      crawler.emit({ type: 'failed', ...step, error: result.error })
    else crawler.emit({ type: 'skipped', ...step, reason: 'reason' in result ? result.reason : REASONS[result.type] })
    return result
  }
  judge(walk, start, announce(start, start.visit))

  // Redirects, copies and failures fill no place among the pages, and a server can make them up without end.
  const maxVisits = maxPages * 5 + 100
  while (frontier.size && harvest.size < maxPages && done < maxVisits) {
    const leads = frontier.take(Math.min(maxPages - harvest.size, maxVisits - done))
    planned = done + leads.length
    const results = await inParallel(crawler, leads, async (lead) => announce(lead, await visit(crawler, lead.url)))
    for (const [at, lead] of leads.entries()) judge(walk, lead, results[at] as Visit)
    if (frontier.size || harvest.size > 1 || walk.follows) continue
    // Nothing that the sitemap lists is there.
    walk.follows = true
    for (const link of start.visit.links) frontier.addLink(link, start)
  }

  for (const [url, reason] of frontier.refused) harvest.skip(url, reason)
  const left = harvest.settle(maxPages) + (harvest.size < maxPages ? frontier.size : frontier.wanted)
  const limit = harvest.size < maxPages ? `${maxVisits} requests for ${maxPages} pages` : `${maxPages} pages`
  if (left)
    crawler.warn(`The crawl stopped at the limit of ${limit}, with at least ${left} more to visit. Raise --max-pages.`)
  return { harvest, isCut: left > 0 }
}

const REASONS = { moved: 'redirect', failed: 'not on this origin' }

const isWrongGuess = (lead: Lead, result: Visit) =>
  lead.isGuess && result.type === 'failed' && result.error.status === 404

async function rulesOf({ crawler: { options, robots }, scope }: Start): Promise<Rules> {
  const { include = [], exclude = [] } = options
  const isIncluded = include.length ? await globTest(scope, include) : () => true
  return { scope, robots, isIncluded, isExcluded: await globTest(scope, exclude) }
}

/** Files what a visit yielded, and where it leads. */
function judge(walk: Walk, lead: Lead, result: Visit): void {
  const { scope, frontier, harvest } = walk
  const { url, hops = 0 } = lead
  if (result.type === 'skipped') harvest.skip(url, result.reason)
  else if (result.type === 'failed') {
    if (!isWrongGuess(lead, result)) harvest.fail(url, result.error)
  } else if (result.type === 'moved') {
    if (!isUnder(scope, result.to)) harvest.skip(url, 'redirect out of the site')
    else if (hops === MAX_REDIRECTS) harvest.fail(url, tooManyRedirects(url))
    else {
      harvest.redirect(url, result.to)
      frontier.addTarget({ ...lead, url: result.to, hops: hops + 1 })
    }
  } else if (walk.isExcluded(url) || !walk.isIncluded(url))
    harvest.skip(url, walk.isExcluded(url) ? 'exclude' : 'include')
  else {
    const { page } = result
    const { canonical } = page
    if (page.fault) harvest.fail(url, page.fault, true)
    if (canonical && isUnder(scope, canonical) && keyOf(canonical) !== keyOf(url)) {
      harvest.addStandIn(page, canonical)
      frontier.addTarget({ ...lead, url: canonical, isGuess: true })
    } else harvest.add(page)
  }
  if (walk.follows) for (const link of result.links) frontier.addLink(link, lead)
}
