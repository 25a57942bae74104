import type { Robots } from './robots.ts'
import { isUnder, keyOf, tidy } from './scope.ts'
import { isDated, isEndless, isFile, MAX_DATE_STEPS } from './traps.ts'

/** An address to visit. */
export interface Lead {
  url: URL
  /** How many redirects in a row led here. */
  hops?: number
  /** How many links in a row, from one date to another, led here. */
  steps?: number
  /** Nothing says that it exists, so a 404 is no failure. */
  isGuess?: boolean
}

export interface Rules {
  scope: URL
  robots: Robots
  isExcluded(url: URL): boolean
  isIncluded(url: URL): boolean
}

export const ENDLESS = 'endless links'

/** The addresses that are still to visit, each once, in the order that they were found. */
export class Frontier {
  /** URL → why it is not requested. */
  readonly refused: Map<string, string> = new Map()
  private readonly rules: Rules
  private readonly seen = new Set<string>()
  private readonly targets: Lead[] = []
  private readonly soon: Lead[] = []
  /** Calendars, and pages that are read only for their links, must not crowd out the rest. */
  private readonly later: Lead[] = []

  constructor(rules: Rules, visited: URL[]) {
    this.rules = rules
    for (const url of visited) this.seen.add(keyOf(url))
  }

  get size(): number {
    return this.targets.length + this.soon.length + this.later.length
  }

  /** How many of the waiting addresses could become pages. */
  get wanted(): number {
    return [this.targets, this.soon, this.later].flat().filter(({ url }) => this.rules.isIncluded(url)).length
  }

  addListed(lead: Lead): void {
    if (this.rules.isIncluded(lead.url)) this.add(this.soon, lead)
  }

  /** The target of a redirect or a canonical link takes its source's place in the order. */
  addTarget(lead: Lead): void {
    this.add(this.targets, lead)
  }

  addLink(url: URL, from: Lead): void {
    const steps = isDated(url) ? (from.steps ?? 0) + 1 : 0
    const isTrap = steps > MAX_DATE_STEPS || isEndless(url)
    this.add(steps || !this.rules.isIncluded(url) ? this.later : this.soon, { url, steps }, isTrap)
  }

  take(count: number): Lead[] {
    const leads = this.targets.splice(0, count)
    const queue = leads.length || this.soon.length ? this.soon : this.later
    return leads.concat(queue.splice(0, count - leads.length))
  }

  private add(queue: Lead[], lead: Lead, isTrap = false): void {
    if (!isUnder(this.rules.scope, lead.url)) return
    const key = keyOf(lead.url)
    if (this.seen.has(key)) return
    const url = tidy(lead.url)
    const reason = this.refusal(url) ?? (isTrap ? ENDLESS : undefined)
    // A shorter way may yet lead to what is too far along this one.
    if (reason !== ENDLESS) this.seen.add(key)
    if (reason) this.refused.set(url.href, reason)
    else {
      this.refused.delete(url.href)
      queue.push({ ...lead, url })
    }
  }

  private refusal(url: URL): string | undefined {
    if (isFile(url)) return 'not a page'
    if (this.rules.isExcluded(url)) return 'exclude'
    return this.rules.robots.allows(url) ? undefined : 'robots.txt'
  }
}
