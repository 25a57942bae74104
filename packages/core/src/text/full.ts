import type { Head } from '../index-text/head.ts'
import { headingText, link } from '../index-text/lines.ts'
import type { Settings } from '../options/settings.ts'
import { pagesOf, type Section } from '../outline/outline.ts'
import { linkTo, pageUrl } from '../pages/entry.ts'
import type { Run } from '../run.ts'
import { frontmatterText } from './yaml.ts'

type Format = (run: Run, head: Pick<Head, 'title' | 'summary'>, sections: Section[]) => Iterable<string>

const entriesOf = (sections: Section[]) => sections.flatMap(({ items }) => pagesOf(items))

const frontmatter: Format = function* (run, _head, sections) {
  for (const [at, entry] of entriesOf(sections).entries()) {
    const fields = frontmatterText({ url: linkTo(run, entry), description: entry.description })
    yield `${at ? '\n---\n\n' : ''}${fields}\n${run.storage.take(entry.markdown ?? '')}`
  }
}

const headings: Format = function* (run, { title, summary }, sections) {
  yield `# ${title}\n${summary && `\n> ${summary}\n`}`
  let rule = ''
  for (const section of sections) {
    let heading = `\n## ${headingText(section.title)}\n`
    for (const { title, entry } of section.items) {
      if (!entry) continue
      const body = run.storage.take(entry.nested ?? '').trimEnd()
      yield `${rule}${heading}\n### ${link(title, linkTo(run, entry))}\n${body && `\n${body}\n`}`
      rule = '\n---\n'
      heading = ''
    }
  }
}

const DOUBLE = '='.repeat(80)
const SINGLE = '-'.repeat(80)
const lines = (...texts: string[]) => `${texts.map((text) => text.trimEnd()).join('\n')}\n`

const structured: Format = function* (run, { title, summary }, sections) {
  const { addresses, storage } = run
  const entries = entriesOf(sections)
  yield lines(DOUBLE, title, DOUBLE, `Generated: ${generatedAt()}`, `Total Pages: ${entries.length}`)
  yield lines(`Base URL: ${addresses.url(addresses.root)}`, '', ...(summary ? [summary, ''] : []), 'Table of Contents:')
  for (const [at, entry] of entries.entries()) yield lines(`${at + 1}. ${entry.title}`)
  for (const [at, entry] of entries.entries()) {
    yield lines('', DOUBLE, `PAGE ${at + 1} OF ${entries.length}`, DOUBLE, `TITLE: ${entry.title}`)
    yield lines(`URL: ${pageUrl(run, entry)}`, `MARKDOWN: ${entry.twin ? linkTo(run, entry) : ''}`)
    yield lines(`DESCRIPTION: ${entry.description ?? ''}`, `PATH: ${entry.route.replace(/[\r\n]/g, ' ')}`, '')
    yield lines(SINGLE, 'CONTENT', SINGLE, '', storage.take(entry.markdown ?? ''), '', `END OF PAGE ${at + 1}`)
  }
  yield lines('', DOUBLE, 'END OF DOCUMENTATION', DOUBLE)
}

/** Reproducible builds set the time themselves. */
function generatedAt(): string {
  const epoch = globalThis.process?.env.SOURCE_DATE_EPOCH ?? ''
  return new Date(/^\d{1,12}$/.test(epoch) ? Number(epoch) * 1000 : Date.now()).toISOString()
}

/** The layouts of a full file or a bundle. Each gives its text in pieces, so that it is never in memory whole. */
export const FULL_FORMATS: Record<Settings['fullFormat'], Format> = { frontmatter, headings, structured }
