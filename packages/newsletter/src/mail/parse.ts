import { createHash } from 'node:crypto'
import { decodeText } from '@pagetwin/markdown'
import PostalMime, { type Email, type Header } from 'postal-mime'
import { textToHtml } from '../html/from-text.ts'
import { parseDate, type Sent } from './date.ts'
import { FORWARD_PREFIX, recipientsOf } from './recipients.ts'

/** One mail, decoded but not yet cleaned. */
export interface Mail {
  /** The same for every copy of the mail. Archives keep it, so the way it is made must never change. */
  id: string
  subject: string
  sent: Sent
  headers: Header[]
  /** The address of everyone who received it. */
  recipients: string[]
  html: string
}

export const headerValues = (headers: Header[], name: string): string[] =>
  headers.filter(({ key }) => key === name).map(({ value }) => value)

/** Rejects with the reason for which the mail cannot be an issue. */
export async function parseMail(bytes: Uint8Array): Promise<Mail> {
  const outer = await parse(bytes)
  const [attached, ...others] = outer.attachments.filter(({ mimeType }) => mimeType === 'message/rfc822')
  const isWrapper = attached && !others.length && (FORWARD_PREFIX.test(outer.subject ?? '') || !bodyOf(outer))
  const email = isWrapper ? await parse(new Uint8Array(attached.content as ArrayBuffer)) : outer
  const { headers, subject = '' } = email

  const [date] = headerValues(headers, 'date')
  if (date === undefined) throw new Error(email.from || subject ? 'it has no Date header' : 'it is not mail')
  const sent = parseDate(date)
  if (!sent) throw new Error(`its Date header, "${date.slice(0, 60)}", is not a date`)
  const body = withWindows1252(bodyOf(email))
  if (!body) throw new Error('it has no HTML or text part')

  // Some senders use one Message-ID for every issue, and some mail has none.
  const identity = [sent.at, withWindows1252(subject), email.messageId?.trim() || body.replace(/\s+/g, ' ')]
  return {
    id: createHash('sha256').update(identity.join('\n')).digest('hex').slice(0, 32),
    subject: withWindows1252(subject).replace(FORWARD_PREFIX, ''),
    sent,
    headers,
    recipients: [...recipientsOf(email, body), ...(isWrapper ? recipientsOf(outer, '', true) : [])],
    html: email.html?.trim() ? body : textToHtml(body),
  }
}

function parse(bytes: Uint8Array): Promise<Email> {
  // An editor may have saved the file with a byte-order mark, as UTF-16, or with a blank line on top.
  const isSaved = [0xef, 0xfe, 0xff].includes(bytes[0] ?? 0)
  const raw = isSaved && bytes[0] !== 0xef ? Buffer.from(decodeText(bytes).text) : bytes.subarray(isSaved ? 3 : 0)
  const start = raw.findIndex((byte) => byte !== 0x0d && byte !== 0x0a)
  return PostalMime.parse(raw.subarray(start), { forceRfc822Attachments: true })
}

const bodyOf = ({ html, text }: Email): string => html?.trim() || text?.trimEnd() || ''

/** Node 20 decodes Windows-1252 as Latin-1, which leaves control characters for curly quotes and the euro sign. */
function withWindows1252(text: string): string {
  const decode = (control: string) => decodeText(Uint8Array.of(control.charCodeAt(0)), { charset: 'windows-1252' }).text
  return text.replace(/[\x80-\x9f]/g, decode)
}
