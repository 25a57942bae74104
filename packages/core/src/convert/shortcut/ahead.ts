import type { PageError } from '@pagetwin/markdown'
import type { Entry } from '../../model/index.ts'
import { effortOf } from '../effort.ts'
import type { Job } from '../job.ts'
import type { Batch, Outcome, Pool } from './pool.ts'
import type { SentJob } from './sent.ts'

// In milliseconds of conversion. A batch is long enough to repay its message, and short enough to end beside the others.
const BATCH = 25
const AHEAD_PER_THREAD = 400

/** A page that is read, and whose draft may be at hand or on its way. */
export interface Prepared {
  job: Job
  sent: SentJob
  /** Its name in the cache, if there is one. */
  key?: string
  cached?: Outcome
  coming?: Promise<Outcome | PageError>
}

export interface AheadNeeds {
  threads: number
  prepare(entry: Entry): Prepared
  /** The pool, once it is worth starting for a batch of this effort. */
  poolFor(effort: number): Pool | undefined
  templates: Batch['templates']
}

/** Gives the pages in their order, and keeps the threads busy with those that follow. It holds only a few at a time. */
export function* prepareAhead(entries: Entry[], needs: AheadNeeds): Generator<Prepared | undefined, undefined> {
  const waiting: { page?: Prepared; effort: number }[] = []
  let batch: Prepared[] = []
  let [waitingEffort, batchEffort] = [0, 0]

  function send(): void {
    const jobs = batch.map(({ sent }) => sent)
    const outcomes = jobs.length ? needs.poolFor(batchEffort)?.run({ jobs, templates: needs.templates }) : undefined
    for (const [at, page] of batch.entries()) page.coming = outcomes?.then((all) => all[at])
    batch = []
    batchEffort = 0
  }

  for (const entry of entries) {
    const [page, effort] = [attempt(() => needs.prepare(entry)), effortOf(entry)]
    waiting.push({ page, effort })
    waitingEffort += effort
    if (page && !page.cached) {
      batch.push(page)
      batchEffort += effort
    }
    if (batchEffort >= BATCH) send()
    // However long the first page takes, the other threads have work behind it.
    while (waiting[0] && waitingEffort - waiting[0].effort > AHEAD_PER_THREAD * needs.threads) {
      const first = waiting[0]
      if (first.page === batch[0]) send()
      waiting.shift()
      waitingEffort -= first.effort
      yield first.page
    }
  }
  send()
  for (const { page } of waiting) yield page
}

/** A page that cannot be read is reported when its own turn comes. */
function attempt(prepare: () => Prepared): Prepared | undefined {
  try {
    return prepare()
  } catch {
    return undefined
  }
}
