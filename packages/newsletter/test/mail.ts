import { convertMail } from '../src/convert.ts'
import { parseMail } from '../src/mail/parse.ts'

export const READER = 'a.reader+news@example.test'

/** A mail with this body. A header that is `undefined` is left out. */
export function mail(body, headers = {}) {
  const all = {
    From: 'Kettle Weekly <editor@kettle.test>',
    To: `Reader <${READER}>`,
    Subject: 'Subject',
    Date: 'Wed, 1 Apr 2026 09:00:00 +0000',
    'Content-Type': 'text/html; charset=utf-8',
    ...headers,
  }
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}\r\n`))
  return Buffer.concat([Buffer.from(`${lines.join('')}\r\n`), Buffer.from(body)])
}

export const issueOf = async (bytes, resolver) => convertMail(await parseMail(bytes), 'kettle', resolver)

/** The Markdown under the issue's H1. */
export async function bodyOf(html, headers, resolver) {
  const text = await issueOf(mail(html, headers), resolver)
  return text.replace(/^---\n[\s\S]*?\n---\n\n# .*\n\n/, '').trimEnd()
}

export const base64 = (text) => Buffer.from(text).toString('base64')
export const base64url = (text) => Buffer.from(text).toString('base64url')
