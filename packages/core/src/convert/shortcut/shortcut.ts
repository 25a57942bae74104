import { PageError, type Template } from '@pagetwin/markdown'
import type { Cache, Entry } from '../../model/index.ts'
import { isPortable } from '../effort.ts'
import { readJob } from '../job.ts'
import type { ConvertNeeds, Order, Shortcut } from '../page.ts'
import { type Prepared, prepareAhead } from './ahead.ts'
import { openPool, type Pool } from './pool.ts'
import { draftWithProof, hasTemplate, holds, type ProvenDraft } from './proof.ts'
import { type SentSite, sentJob, sentPages } from './sent.ts'

/** After a small change, the main thread converts this many milliseconds of pages before any other is started. */
const SMALL_CHANGE = 500

interface Needs extends Pick<ConvertNeeds, 'disk' | 'templateOf'> {
  sent: SentSite
  cache?: Cache
  threads: { file: URL; count: number }
}

export type OpenShortcut = Shortcut & { close(): void }

/** Takes each draft from the cache, else from a thread. Where neither has one that holds, it is made here. */
export function openShortcut({ disk, cache, threads, ...needs }: Needs): OpenShortcut {
  const templates = new Map<string, Template>()
  let ahead: ReturnType<typeof prepareAhead> | undefined
  let pool: Pool | undefined

  function templateOf(entry: Entry): Template {
    const template = needs.templateOf(entry)
    templates.set(entry.locale.path, template)
    return template
  }

  function prepare([entry, suspicion]: Order): Prepared {
    const job = readJob(entry, suspicion, disk)
    const sent = sentJob(job)
    if (!cache) return { job, sent }
    const key = cache.keyOf({ ...sent, text: undefined }, job)
    const cached = cache.get(key) as ProvenDraft | undefined
    // A new template outdates all pages at once, which is work for the threads.
    return { job, sent, key, cached: cached && hasTemplate(cached, () => templateOf(entry)) ? cached : undefined }
  }

  function close(): void {
    ahead = undefined
    pool?.close()
    pool = undefined
  }

  return {
    plan(catalog, entries, suspects) {
      let missed = !cache || cache.isEmpty ? SMALL_CHANGE : 0
      function poolFor(effort: number): Pool | undefined {
        missed += effort
        if (threads.count < 2 || missed <= SMALL_CHANGE) return undefined
        pool ??= openPool(threads, { ...needs.sent, pages: sentPages(catalog) }, catalog.entries.length)
        return pool
      }
      const prepareEntry = (entry: Entry) => prepare([entry, suspects.get(entry)])
      ahead = prepareAhead(entries.filter(isPortable), {
        threads: threads.count,
        prepare: prepareEntry,
        poolFor,
        templates,
      })
    },
    lose: (place) => pool?.lose(place),
    endPlan: close,
    async draft(order, drafter, given) {
      const [entry, suspicion] = order
      if (!isPortable(entry)) return drafter(readJob(entry, suspicion, disk), given)
      const surroundings = { ...given, learned: () => templateOf(entry) }
      const { job, key, cached, coming } = ahead?.next().value ?? prepare(order)
      if (key && cached && holds(cached, surroundings)) {
        cache?.keep(key)
        return cached.draft
      }
      let proven = await coming
      if (proven instanceof PageError) throw proven
      if (!proven || !holds(proven, surroundings)) proven = await draftWithProof(drafter, job, surroundings)
      if (key) cache?.set(key, proven)
      return proven.draft
    },
    close,
  }
}
