import { PageError, type Template } from '@pagetwin/markdown'
import { causeOf } from '../../model/index.ts'
import type { ProvenDraft } from './proof.ts'
import type { SentJob, SentSite } from './sent.ts'
import { openThreads } from './threads.ts'

/** No deeper than the main thread's, so that a thread converts no page that the main one would refuse. */
const STACK_MB = 1

/** What each thread starts with. */
export interface ThreadData extends SentSite {
  pages: Uint8Array
  /** Shared memory: how many pages have lost their twins since the start, and then the place of each. */
  lost: Int32Array
}

export interface Batch {
  jobs: SentJob[]
  /** By locale, those that are learned by the time that the batch leaves the queue. */
  templates: Map<string, Template>
}

/** A page without a draft is left to the main thread: it needs a template that is not learned yet, or it has a fault. */
export type Outcome = ProvenDraft | undefined

export interface Pool {
  /** Gives an error for a page that its thread died of. It never rejects. */
  run(batch: Batch): Promise<(Outcome | PageError)[]>
  /** Tells the threads that the page at a place in the catalog gets no twin after all. */
  lose(place: number): void
  close(): void
}

/** Starts the threads for a site of `size` pages. Where none can start, every page is left to the main thread. */
export function openPool(
  { file, count }: { file: URL; count: number },
  site: Omit<ThreadData, 'lost'>,
  size: number,
): Pool {
  const lost = new Int32Array(new SharedArrayBuffer(4 * (size + 1)))
  const open = (threads: number, concurrentTasksPerWorker: number) =>
    openThreads<Batch, Outcome[]>(
      {
        filename: file.href,
        workerData: { ...site, lost },
        resourceLimits: { stackSizeMb: STACK_MB },
        minThreads: threads,
        maxThreads: threads,
        concurrentTasksPerWorker,
      },
      { jobs: [], templates: new Map() },
    )
  // With a second batch at hand, a thread does not wait for the main one.
  const team = open(count, 2)
  const spare = open(1, 1)
  let lastAlone: Promise<unknown> = Promise.resolve()

  /** A thread that dies takes whole batches with it. To find the page at fault, each is tried again by itself. */
  function runAlone(job: SentJob, { templates }: Batch): Promise<Outcome | PageError> {
    const outcome = lastAlone
      .then(() => spare.run({ jobs: [job], templates }))
      .then(
        (outcomes) => outcomes?.[0],
        (error) => new PageError(`the thread that converted it died (${causeOf(error)})`),
      )
    lastAlone = outcome
    return outcome
  }

  return {
    run: (batch) =>
      team.run(batch).then(
        (outcomes) => outcomes ?? [],
        () => Promise.all(batch.jobs.map((job) => runAlone(job, batch))),
      ),
    lose(place) {
      Atomics.store(lost, Atomics.load(lost, 0) + 1, place)
      Atomics.add(lost, 0, 1)
    },
    close() {
      team.close()
      spare.close()
    },
  }
}
