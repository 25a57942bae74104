// What a thread of a big site's pool runs. It is bundled as dist/worker.js.
import { revivedTemplate, type Template } from '@pagetwin/markdown'
import { Tinypool } from 'tinypool'
import { pageDrafter } from './convert/draft.ts'
import type { Batch, Outcome, ThreadData } from './convert/shortcut/pool.ts'
import { draftWithProof } from './convert/shortcut/proof.ts'
import { receivedJob } from './convert/shortcut/sent.ts'
import { surroundingsIn } from './convert/surroundings.ts'
import { pageFiles } from './disk/page-files.ts'
import { readableDisk } from './disk/readable.ts'
import { type Catalog, type Entry, openLog } from './model/index.ts'
import { createCatalog } from './read/catalog.ts'
import { createAddresses } from './urls/addresses.ts'

const { drafting: site, folders, pages, lost } = Tinypool.workerData as ThreadData
const locales = site.locales as Catalog['locales']
const addresses = createAddresses(site, site.domain)
const disk = readableDisk(folders)
const { decode } = pageFiles()
const entries: Entry[] = JSON.parse(new TextDecoder().decode(pages))
const templates = new Map<string, Template>()
const drafter = pageDrafter(addresses, { site })
// This copy of the site only has to guess well: the main thread asks each question again, and keeps the log.
const surroundingsOf = surroundingsIn(createCatalog(entries, locales, addresses, disk), {
  site: folders,
  disk,
  log: openLog([]),
  templateOf({ locale }) {
    const template = templates.get(locale.path)
    if (!template) throw new Error('only the main thread can learn a template')
    return template
  },
})

let knownLost = 0

function noteLostTwins(): void {
  while (knownLost < Atomics.load(lost, 0)) {
    const entry = entries[Atomics.load(lost, ++knownLost)]
    if (entry) entry.leftOut = 'lost'
  }
}

export default async function draftBatch(batch: Batch): Promise<Outcome[]> {
  for (const [path, copy] of batch.templates) if (!templates.has(path)) templates.set(path, revivedTemplate(copy))
  const outcomes: Outcome[] = []
  for (const sent of batch.jobs) {
    noteLostTwins()
    const job = receivedJob(sent, locales, decode)
    // The main thread meets the same fault, and knows what it means for the build.
    outcomes.push(await draftWithProof(drafter, job, surroundingsOf(job.entry)).catch(() => undefined))
  }
  return outcomes
}
