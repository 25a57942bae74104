/** When a mail was sent. */
export interface Sent {
  /** The day as the sender wrote it, and so in the sender's own time zone. */
  day: string
  /** The moment, in ISO 8601. It orders the issues of one day. */
  at: string
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const ZONE_HOURS: Record<string, number> = { edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 }

const MONTH = `(?<month>${MONTHS.join('|')})[a-z]*\\.?`
/** RFC 5322 with its obsolete forms, then what careless programs write. */
const DAYS = [
  `(?<![\\d:])(?<day>\\d\\d?)[ -]+${MONTH}[ ,-]+(?<year>\\d{2,4})(?![\\d:])`,
  '(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)',
  `${MONTH} +(?<day>\\d\\d?),? +(?:[\\d:]{5,8} +(?:[a-z]+ +)?)?(?<year>\\d{4})`,
].map((pattern) => new RegExp(pattern))
const TIME = /(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)? *(?:(?:gmt|utc)?([+-]\d\d):?(\d\d)|([a-z]+))?/

/** Reads a `Date:` header. `Date.parse` would lose the sender's day, and finds a date in almost any text. */
export function parseDate(header: string): Sent | undefined {
  const text = header
    .slice(0, 200)
    .toLowerCase()
    .replace(/\([^)]*\)/g, '')
    .replace(/\s+/g, ' ')
  const { year = '', month = '', day } = DAYS.map((pattern) => pattern.exec(text)).find(Boolean)?.groups ?? {}
  const fullYear = Number(year) + (year.length === 4 ? 0 : Number(year) < 50 ? 2000 : 1900)
  const monthIndex = MONTHS.includes(month) ? MONTHS.indexOf(month) : Number(month) - 1
  const midnight = new Date(Date.UTC(fullYear, monthIndex, Number(day)))
  if (fullYear < 1970 || midnight.getUTCMonth() !== monthIndex) return undefined

  const [, hours = 0, minutes = 0, seconds = 0, zoneHours, zoneMinutes, zone = ''] = TIME.exec(text) ?? []
  const named = Object.hasOwn(ZONE_HOURS, zone) ? Number(ZONE_HOURS[zone]) : 0
  const offset = zoneHours ? Number(zoneHours) * 60 + Number(zoneHours.charAt(0) + zoneMinutes) : named * 60
  const sinceMidnight = (Number(hours) * 60 + Number(minutes) - offset) * 60 + Number(seconds)
  return {
    day: midnight.toISOString().slice(0, 10),
    at: new Date(midnight.getTime() + sinceMidnight * 1000).toISOString(),
  }
}
