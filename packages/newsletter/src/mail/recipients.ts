import { addressParser, type Email } from 'postal-mime'

export const FORWARD_PREFIX: RegExp = /^\s*(?:fwd?:\s*)+/i

const ADDRESSED = /^(resent-)?(to|cc|bcc)$/
const DELIVERED =
  /^(x-)?(delivered-to|original-to|envelope-to|forwarded-(to|for)|apparently-to|rcpt-to|original-recipient|resent-from)$/
const ADDRESS = String.raw`[\p{L}\p{N}._%+'-]{1,64}@[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63}){1,8}`
const ANY = new RegExp(`(${ADDRESS})`, 'gu')
const RECEIVED_FOR = new RegExp(String.raw`\bfor\s+<?(${ADDRESS})`, 'giu')
/** A bounce address that holds the recipient's: `bounce-12-reader=example.com@sender.example`. */
const BOUNCE = /[+-]([\w.]{1,64})=([\w-]{1,63}(?:\.[\w-]{1,63}){1,8})@/
/** Where a body says whom it is for. With Bcc, or after forwarding, no header does. */
const SENT_TO = new RegExp(
  String.raw`\b(?:(?:e-?mail|message|newsletter|this) (?:was|is|has been) (?:sent to|intended for)|subscribed (?:as|with)):?\s+(${ADDRESS})`,
  'giu',
)
const QUOTED_TO = new RegExp(String.raw`\bTo:[^@]{0,80}?(${ADDRESS})`, 'gu')

const found = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].flatMap(([, address]) => address ?? [])

/** Every address that a mail was sent or passed on to. Whoever forwards a newsletter was its recipient too. */
export function recipientsOf(
  email: Email,
  body: string,
  isForward: boolean = FORWARD_PREFIX.test(email.subject ?? ''),
): string[] {
  const sender = email.from?.address?.toLowerCase()
  const inHeaders = email.headers.flatMap(({ key, value }) => {
    if (DELIVERED.test(key)) return found(value, ANY)
    if (key === 'received') return found(value, RECEIVED_FOR)
    if (key === 'return-path') return BOUNCE.exec(value)?.slice(1).join('@') ?? []
    if (!ADDRESSED.test(key)) return []
    // Mail to a blind list is addressed to its own sender, whose address is public.
    const addresses = addressParser(value, { flatten: true }).flatMap(({ address }) => address ?? [])
    return addresses.filter((address) => address.toLowerCase() !== sender)
  })
  const text = body.includes('@') ? body.replace(/<\/?[a-z][^<>@\s]*(\s[^<>]*)?>/gi, ' ') : ''
  const forwarders = isForward ? [sender ?? '', ...found(text, QUOTED_TO)] : []
  return [...inHeaders, ...found(text, SENT_TO), ...forwarders].filter((address) => /.@./.test(address))
}
