export const SLUG: RegExp = /^[a-z\d]+(-[a-z\d]+)*$/
/** An issue's file name without `.md`: its day, then its number if it is not the first of that day. */
export const ISSUE_NAME: RegExp = /^(\d{4}-\d\d-\d\d)(?:-([1-9]\d*))?$/

const MAX_SLUG = 64
/** The archive's own folders, and the names that Windows keeps for devices. */
const RESERVED = /^(api|llms|con|prn|aux|nul|com\d|lpt\d)$/

/** What is wrong with a slug, if anything. It becomes a folder and a part of every URL. */
export function slugFault(slug: string): string | undefined {
  if (RESERVED.test(slug)) return 'that name is reserved'
  if (slug.length > MAX_SLUG) return `it is longer than ${MAX_SLUG} characters`
  return SLUG.test(slug) ? undefined : 'a slug has only a to z, digits and single hyphens, as in morning-digest'
}

export const issueName = (day: string, number: number): string => (number > 1 ? `${day}-${number}` : day)
