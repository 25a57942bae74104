import { RAD_VERSION } from '../rad.ts'
import type { Listing } from './index-files.ts'
import type { Issue } from './issues.ts'
import { FORMAT } from './ledger.ts'

/** In every JSON file that an archive writes, which tells it from a site's own. */
export const FEED_MARK = '"archive_format"'

const json = (fields: object): string =>
  `${JSON.stringify({ archive_format: FORMAT, rad_version: RAD_VERSION, ...fields }, null, 2)}\n`

/** Each newsletter's feed, and the directory of them, as path → text. */
export function feedFiles({ issues, names, urlOf }: Listing, addressOf: (path: string) => string): Map<string, string> {
  const files = new Map<string, string>()
  const newsletters = [...names].map(([slug, name]) => {
    const own = issues.filter((issue) => issue.slug === slug)
    const items = own.map((issue) => {
      const { title, date, description, esp, word_count, has_sponsored_content } = issue
      return { title, date, url: urlOf(issue), description, esp, word_count, has_sponsored_content }
    })
    const path = `api/feed/${slug}.json`
    files.set(path, json({ slug, name, issues: items }))
    const latest = own[0] as Issue
    return {
      slug,
      name,
      esp: latest.esp,
      issue_count: own.length,
      latest_date: latest.date,
      latest_url: urlOf(latest),
      feed_url: addressOf(path),
    }
  })
  return files.set('api/directory.json', json({ newsletters }))
}
