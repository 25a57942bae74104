import { parseUrl } from '@pagetwin/core'
import type { Mail } from './mail/parse.ts'
import { addressOf, PLATFORMS, type Platform } from './platforms.ts'

const SENDER_HEADERS =
  /^(return-path|list-unsubscribe|list-id|message-id|dkim-signature|sender|from|x-report-abuse|received)$/
const HOST = /(?<![\w.-])[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}/g
const URLS = /\b(href|src)\s*=\s*["']?(https?:[^\s"'<>]+)/gi
const OWN_LINK = /unsubscribe|disable_email|preferences/i

/**
 * The platform that sent a mail. Headers decide; without any, the platform that most of its machinery points to.
 * A plain link to someone's Substack says nothing about who sent the mail.
 */
export function detectPlatform({ headers, html }: Mail): Platform | undefined {
  const lines = headers.map(({ key, value }) => `${key}: ${value}`.toLowerCase())
  const hosts = headers.flatMap(({ key, value }) => (SENDER_HEADERS.test(key) && value.toLowerCase().match(HOST)) || [])
  const named =
    PLATFORMS.find(({ header }) => lines.some((line) => header?.test(line))) ??
    PLATFORMS.find(({ domains }) => hosts.some((host) => domains.test(host)))
  if (named) return named

  const votes = new Map<Platform, number>()
  for (const [, attribute = '', text = ''] of html.matchAll(URLS)) {
    const url = parseUrl(text.replaceAll('&amp;', '&'))
    const platform = url && PLATFORMS.find((each) => isMachinery(each, url, attribute.toLowerCase() === 'src'))
    if (platform) votes.set(platform, (votes.get(platform) ?? 0) + 1)
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0]
}

function isMachinery({ tracker, domains, assets }: Platform, url: URL, isImage: boolean): boolean {
  if (tracker?.test(addressOf(url))) return true
  return isImage ? Boolean(assets?.test(url.hostname)) : domains.test(url.hostname) && OWN_LINK.test(url.href)
}
