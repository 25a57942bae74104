import { createAddresses, inline, link } from '@pagetwin/core/pure'
import { ownDescription } from '../page.ts'
import type { LLMPage, LLMState } from './types.ts'

/** One line of an index, with its line break: a link to the page, and the page's own description. */
export function generateTOCLink(page: LLMPage, state: LLMState): string {
  const file = page.htmlFilePathRelative.replace(/\.html$/, state.linkExtension ?? '.md')
  const description = inline(String(ownDescription(page) ?? ''))
  return `- ${link(page.title, addressOf(`/${file}`, state))}${description && `: ${description}`}\n`
}

/** The section of the root index that leads to the indexes of the given locales. */
export function alternateLinks(locales: string[], state: LLMState): string {
  if (!state.allLocales || state.currentLocale !== '/') return ''
  const lines = Object.entries(state.app.siteData.locales)
    .filter(([path]) => path !== '/' && locales.includes(path))
    .map(([path, { lang }]) => `- ${link(lang ?? path, addressOf(`${path}llms.txt`, state))}`)
  return lines.length > 0 ? `## Alternate Language Versions\n\n${lines.join('\n')}` : ''
}

function addressOf(route: string, { base, domain }: LLMState): string {
  return createAddresses({ base }, domain).url(route)
}
