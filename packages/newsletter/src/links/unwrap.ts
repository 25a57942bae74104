import { decodePath, parseUrl } from '@pagetwin/core'

const WEB = /^https?:\/\/[^\s/]/i
const TARGET_NAME = /url|^(u|l|q|r|to|link|href|target|dest(ination)?|redirect(_?to|_uri)?)$/i

/** The address that a tracking link holds: in a parameter or its path, as text or in base64. */
export function targetIn(url: URL): URL | undefined {
  const parameters = [...url.searchParams].sort(([a], [b]) => Number(TARGET_NAME.test(b)) - Number(TARGET_NAME.test(a)))
  const segments = url.pathname.split('/').map(decodePath)
  const values = [...parameters.map(([, value]) => value), ...segments]
  const candidates = [
    // Proofpoint's form, and a target that simply follows the path.
    /\/__(https?:.+?)__;/.exec(url.href)?.[1],
    ...values,
    /\/(https?:\/\/.+)/.exec(url.pathname + url.search)?.[1],
    ...values.map(decodePath),
    ...values.flatMap((value) => value.split('.')).flatMap(decodedParts),
  ]
  const target = candidates.find((each) => each && WEB.test(each))
  return target ? parseUrl(target) : undefined
}

/** Base64 holds a URL alone (Kit, WordPress), among fields (Buttondown) or in JSON (Substack). */
function decodedParts(value: string): string[] {
  if (!/^[\w+/ -]{16,}={0,2}$/.test(value)) return []
  const text = Buffer.from(value.replaceAll(' ', '+'), 'base64').toString()
  if (/[\ufffd\p{Cc}]/u.test(text)) return []
  if (!text.startsWith('{')) return WEB.test(text) ? [text] : text.split('|')
  const unescaped = text.replace(/\\+u([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
  return unescaped.replaceAll('\\', '').split('"')
}
