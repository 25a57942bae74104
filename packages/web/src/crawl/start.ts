import { MAX_REDIRECTS, tooManyRedirects } from '../http/client.ts'
import type { Crawler } from './crawler.ts'
import { readRobots } from './robots.ts'
import { scopeOf, tidy } from './scope.ts'
import { type Visit, visit } from './visit.ts'

/** Where a crawl really starts. */
export interface Start {
  crawler: Crawler
  /** The folder that it stays in. */
  scope: URL
  url: URL
  visit: Visit
  /** The addresses that led here, and this one. */
  visited: URL[]
}

/** Follows the start URL wherever it redirects, and asks each origin's robots.txt before any of its pages. */
export async function findStart(shared: Omit<Crawler, 'robots'>): Promise<Start> {
  const { client } = shared
  const visited: URL[] = []
  let crawler: Crawler | undefined
  for (let url = tidy(client.start); visited.length <= MAX_REDIRECTS; ) {
    if (!crawler || url.origin !== visited.at(-1)?.origin) crawler = await enter(shared, url.origin)
    visited.push(url)
    const isAllowed = crawler.robots.allows(url)
    const result: Visit = isAllowed ? await visit(crawler, url) : { type: 'skipped', reason: 'robots.txt', links: [] }
    if (result.type !== 'moved') return { crawler, scope: scopeOf(client.start, url), url, visit: result, visited }
    url = tidy(result.to)
  }
  throw tooManyRedirects(client.start)
}

async function enter(shared: Omit<Crawler, 'robots'>, origin: string): Promise<Crawler> {
  const { client, emit, warn } = shared
  if (origin !== client.start.origin && Object.keys(client.headersFor(client.start)).length) {
    warn(`${client.start} redirects to ${origin}, which was not sent your headers. To send them, start there.`)
  }
  const robots = await readRobots(client, origin)
  client.pacer.gap = robots.delay
  if (robots.delay) emit({ type: 'delay', url: `${origin}/robots.txt`, delay: robots.delay })
  return { ...shared, robots }
}
