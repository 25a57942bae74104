import type { Browser } from '../browser/browser.ts'
import type { Client } from '../http/client.ts'
import type { CrawlEvent, CrawlOptions } from '../options.ts'
import type { Copies } from './copies.ts'
import type { Robots } from './robots.ts'

/** What every step of one crawl shares. */
export interface Crawler {
  options: CrawlOptions
  client: Client
  copies: Copies
  browser?: Browser
  robots: Robots
  emit(event: CrawlEvent): void
  warn(message: string): void
}

/** Works through a list, a few at a time, and gives the results in the list's order. */
export async function inParallel<Item, Result>(
  { options, robots }: Crawler,
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const faults: unknown[] = []
  const waiting = items.entries()
  const worker = async () => {
    for (const [at, item] of waiting) if (!faults.length) results[at] = await work(item)
  }
  const length = Math.min(items.length, robots.delay ? 1 : (options.concurrency ?? 4))
  // No request outlives the crawl: after a fault, those that are under way are waited for.
  await Promise.all(Array.from({ length }, () => worker().catch((error) => faults.push(error))))
  if (faults.length) throw faults[0]
  return results
}
