import { callOption } from '../errors.ts'
import { type Entry, infoOf, linkTo, nameOf, pageUrl } from '../pages/entry.ts'
import type { Run } from '../run.ts'
import { frontmatterText } from './yaml.ts'

/** A converted page's twin. `index` is the route of the index that it points to. */
export function twinText(run: Run, entry: Entry, index: string | undefined): string {
  const fields = {
    url: linkTo(run, entry),
    canonical_url: entry.hasHtml ? pageUrl(run, entry) : undefined,
    description: entry.description,
    last_updated: entry.day,
    index: index && run.addresses.url(index),
  }
  const { frontmatter } = entry.locale.settings
  const withOwnFields = () => {
    const own: unknown = frontmatter?.(infoOf(run, entry)) ?? {}
    if (own instanceof Promise) return own
    if (typeof own !== 'object' || Array.isArray(own)) throw new Error('it must return an object of fields')
    return frontmatterText({ ...fields, ...own })
  }
  const block = frontmatter ? callOption('frontmatter', nameOf(entry), withOwnFields) : frontmatterText(fields)
  return `${block}\n${run.storage.take(entry.markdown ?? '')}`
}
