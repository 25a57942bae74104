import { WebError } from '../errors.ts'

/** The address that a link names, without its fragment, if it is on the web. */
export function linkedUrl(link: string | undefined, base?: URL | string): URL | undefined {
  if (link === undefined || !URL.canParse(link, base?.toString())) return undefined
  const url = new URL(link, base)
  url.hash = url.username = url.password = ''
  return url.protocol === 'http:' || url.protocol === 'https:' ? url : undefined
}

/** An address that the user gave. A name and password in it become a header, so that they are never written. */
export function givenUrl(address: string | URL): { url: URL; headers: Record<string, string> } {
  const url = linkedUrl(String(address))
  if (!url) {
    const shown = String(address).replace(/\/\/[^/]*@/, '//')
    throw new WebError('url', shown, 'only http: and https: addresses can be read, such as https://example.com/docs/')
  }
  const { username, password } = new URL(address)
  if (!username && !password) return { url, headers: {} }
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number(`0x${hex}`)),
  )
  return { url, headers: { authorization: `Basic ${btoa(bytes)}` } }
}

/** Spells escapes one way, as RFC 3986 does before it compares: `%7e` is `~`, and `%c3` is `%C3`. */
export function normalizeEscapes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (escaped, hex) => {
    const character = String.fromCharCode(Number(`0x${hex}`))
    return /[\w.~-]/.test(character) ? character : escaped.toUpperCase()
  })
}
