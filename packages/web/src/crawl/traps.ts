/** Endings that no page has. Those that also end the names of pages, such as `.js` and `.map`, go by content type. */
const FILE =
  /\.(pdf|docx?|xlsx?|pptx?|od[pst]|epub|csv|ics|zip|gz|tgz|bz2|xz|7z|rar|tar|jar|whl|exe|msi|dmg|pkg|deb|rpm|apk|iso|wasm|png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|mp[34]|m4[av]|webm|mov|avi|ogg|wav|flac|woff2?|[ot]tf|css|xml|rss|atom|txt|mdx?)$/i

const ENDS_IN_DATE = /(^|\D)\d{4}[/-]\d\d?([/-]\d\d?)?(\/|\.\w+)?$/
const CALENDAR = /(^|\W)(calendar|calendrier|kalender|cal|agenda)\W.*\d/i
const DATE_PARAMETER = /[?&]([\w-]*[_-])?(year|month|week|day|date)=|=\d{4}-\d\d/i

/** How many steps from one date to the next are followed. */
export const MAX_DATE_STEPS = 12

export const isFile = (url: URL): boolean => FILE.test(url.pathname)

/** Whether an address looks like a view of a calendar, which always links to another. */
export const isDated = ({ pathname, search }: URL): boolean =>
  ENDS_IN_DATE.test(pathname) || CALENDAR.test(pathname + search) || DATE_PARAMETER.test(search)

/** A relative link on a server that answers any path makes `/a/b/a/b/a/b/…`. */
export function isEndless({ href, pathname }: URL): boolean {
  if (href.length > 2000) return true
  const segments = pathname.split('/').filter(Boolean)
  return segments.some((segment) => segments.filter((other) => other === segment).length > 3)
}
