import type { Head } from '@pagetwin/markdown'
import robotsParser from 'robots-parser'
import { asValue, isPassing, WebError } from '../errors.ts'
import { normalizeEscapes } from '../http/address.ts'
import { AGENT, type Client } from '../http/client.ts'
import { decodeReply } from '../http/reply.ts'

/** One origin's robots.txt, as it applies to pagetwin. */
export interface Robots {
  allows(url: URL): boolean
  /** `Crawl-delay`, in milliseconds. */
  delay: number
  sitemaps: string[]
}

/** RFC 9309 asks for at least 500 KiB. */
const MAX_BYTES = 1024 * 1024

/** As RFC 9309 says, a file that is missing or withheld allows everything, and a failing server nothing. */
export async function readRobots(client: Client, origin: string): Promise<Robots> {
  const url = new URL('/robots.txt', origin)
  const reply = await client.follow(url, { maxBytes: MAX_BYTES, mayCut: true }).catch(asValue)
  if (reply instanceof WebError && (isPassing(reply) || reply.code === 'unreadable')) {
    const reason = `${reply.reason}. While robots.txt cannot be read, RFC 9309 forbids crawling`
    throw new WebError(reply.status ? 'robots' : reply.code, url, reason, { status: reply.status, cause: reply })
  }
  const lines = reply instanceof WebError ? [] : decodeReply(reply).text.split('\n')
  // The parser lets any other line end a list of user agents, and compares `%7E` and `~` as different.
  const rules = lines.filter((line) => /^\s*(user-agent|allow|disallow|crawl-delay)\s*:/i.test(line))
  const sitemaps = lines.filter((line) => /^\s*sitemap\s*:/i.test(line))
  const robots = robotsParser(url.href, [...rules.map(normalizeEscapes), ...sitemaps].join('\n'))
  return {
    allows: (page) => robots.isAllowed(normalizeEscapes(page.href), AGENT) !== false,
    delay: Math.max(0, robots.getCrawlDelay(AGENT) ?? 0) * 1000,
    sitemaps: robots.getSitemaps(),
  }
}

const WITH_VALUE = /^(unavailable_after|max-snippet|max-image-preview|max-video-preview)$/

/** What `X-Robots-Tag` and a page's robots tags say to all crawlers, or to pagetwin by name. */
export function directivesOf(headers: Headers, { meta }: Head): { isNoindex: boolean; isNofollow: boolean } {
  const words = `${meta.robots},${meta[AGENT]}`.toLowerCase().split(/[\s,]+/)
  let agent = AGENT
  for (const part of (headers.get('x-robots-tag') ?? '').toLowerCase().split(',')) {
    const [, name, rest = ''] = /^\s*(?:([a-z][\w-]*|\*)\s*:)?(.*)/s.exec(part) ?? []
    if (name && WITH_VALUE.test(name)) continue
    agent = name ?? agent
    if (agent === AGENT || agent === '*') words.push(...rest.split(/\s+/))
  }
  const says = (word: string) => words.includes(word) || words.includes('none')
  return { isNoindex: says('noindex'), isNofollow: says('nofollow') }
}
