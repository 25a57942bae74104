import { CallbackError } from '@pagetwin/markdown'
import type { Catalog, Entry, InnerSite } from '../model/index.ts'
import { causeOf, nameOf, PagetwinError, refuse } from '../model/index.ts'
import { type Draft, type Drafter, type DraftNeeds, pageDrafter, withFields } from './draft.ts'
import { readJob } from './job.ts'
import type { Listing } from './listings.ts'
import { type Surroundings, type SurroundingsNeeds, surroundingsIn } from './surroundings.ts'

/** A page to convert, and the kind of list that it may be. */
export type Order = [entry: Entry, suspicion?: Listing]

export interface ConvertNeeds extends DraftNeeds, SurroundingsNeeds {
  site: InnerSite
  /** A big site's way to drafts that other threads or an earlier build made. */
  shortcut?: Shortcut
}

export interface Shortcut {
  /** Starts on these pages, which will be asked for in this order. */
  plan(catalog: Catalog, entries: Entry[], suspects: Map<Entry, Listing>): void
  /** Hears that the page at a place in the catalog gets no twin after all. */
  lose(place: number): void
  /** Hears that all of those pages are done. */
  endPlan(): void
  /** Gives the draft that `drafter` would. */
  draft(order: Order, drafter: Drafter, surroundings: Surroundings): Promise<Draft>
}

/** Gives the function that converts one page, and returns its new entry. It adds the page's links to `catalog.linked`. */
export function pageConverter(catalog: Catalog, needs: ConvertNeeds): (...order: Order) => Promise<Entry> {
  const { disk, log, shortcut } = needs
  const drafter = pageDrafter(catalog.addresses, needs)
  const surroundingsOf = surroundingsIn(catalog, needs)

  async function convertPage(entry: Entry, suspicion?: Listing): Promise<Entry> {
    const surroundings = surroundingsOf(entry)
    const { fields, texts, warnings } = await (shortcut
      ? shortcut.draft([entry, suspicion], drafter, surroundings)
      : drafter(readJob(entry, suspicion, disk), surroundings))
    for (const warning of warnings) log.warn(warning)
    if (fields.leftOut === 'no content') log.warn(shellWarning(entry, needs.site.shellAdvice))
    const keep = (text?: string) => text && disk.keep(text)
    const made = withFields(entry, fields)
    // Set in a loop, by computed names, these would make V8 give each entry a hash table of twice its size.
    made.audit = keep(texts.audit) ?? entry.audit
    if (fields.leftOut) return made
    made.markdown = keep(texts.markdown)
    made.nested = keep(texts.nested)
    made.spots = keep(texts.spots)
    made.fragmentLinks = keep(texts.fragmentLinks)
    made.spareDescriptions = keep(texts.spareDescriptions) ?? entry.spareDescriptions
    return made
  }

  return (entry, suspicion) =>
    convertPage(entry, suspicion).catch((error) => {
      if (!(error instanceof CallbackError)) return { ...entry, leftOut: refuse(entry, error, log) }
      const { option, cause } = error
      throw new PagetwinError('callback', `${option} failed on ${nameOf(entry)}: ${causeOf(cause)}`, { cause })
    })
}

const SHELL_ADVICE =
  'If scripts render it in the browser, prerender it or give its Markdown in the pages option; ' +
  'if its content was missed, name it in selectors.content.'

function shellWarning(entry: Entry, advice = SHELL_ADVICE): string {
  return `${nameOf(entry)} was left out: it has no content.${entry.isMarkdown ? '' : ` ${advice}`}`
}
