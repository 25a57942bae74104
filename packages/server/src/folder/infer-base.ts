/** Stands for the origin of a site whose links are all relative. */
export const NO_ORIGIN = 'https://site.invalid'

const SAMPLE_SIZE = 200

/**
 * The address that a folder is served at, going by its index: the start of the links whose ends are files there.
 * If no link leads to a file, it is the origin of the links to Markdown, all of which are then dead.
 */
export function inferBase(links: string[], exists: (path: string) => boolean): string | undefined {
  const step = Math.ceil(links.length / SAMPLE_SIZE)
  const urls = links
    .filter((link, index) => index % step === 0 && URL.canParse(link, NO_ORIGIN))
    .map((link) => new URL(link, NO_ORIGIN))
    .filter(({ protocol }) => protocol === 'https:' || protocol === 'http:')
  const votes = urls.flatMap(({ origin, pathname }) =>
    [...pathname.matchAll(/\/(?=.)/g)]
      .filter(({ index }) => exists(pathname.slice(index + 1)))
      .map(({ index }) => ({ origin, path: pathname.slice(0, index + 1) })),
  )
  const path = commonest(votes.map((vote) => vote.path))
  if (path) {
    const origins = votes.filter((vote) => vote.path === path && vote.origin !== NO_ORIGIN)
    return (commonest(origins.map(({ origin }) => origin)) ?? NO_ORIGIN) + path
  }
  const origin = commonest(
    urls.filter((url) => url.origin === NO_ORIGIN || url.pathname.endsWith('.md')).map((url) => url.origin),
  )
  return origin && `${origin}/`
}

/** Of those that are as common as each other, the shortest. */
function commonest(values: string[]): string | undefined {
  const counts = new Map<string, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort(([a, forA], [b, forB]) => forB - forA || a.length - b.length)[0]?.[0]
}
