/** What sites put between a page's title and their own name. */
export const SEPARATOR: RegExp = / (?:[|·•—–»-]|::) /

/** Each ending of a title that starts at a separator, longest first: ` | Docs | Acme`, then ` | Acme`. */
export const suffixesOf = (title: string): string[] =>
  [...title.slice(0, 500).matchAll(new RegExp(SEPARATOR, 'g'))].map(({ index }) => title.slice(index))

/** A title without the site's name after it. */
export function withoutSiteName(title: string, siteName: string | undefined): string {
  const suffix = suffixesOf(title).find((each) => each.replace(SEPARATOR, '') === siteName)
  return suffix ? title.slice(0, -suffix.length) : title
}
