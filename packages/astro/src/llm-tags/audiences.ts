import { cutElements } from './cut.ts'
import { scanTags } from './scan.ts'

const BLOCK = /^(p|div|h[1-6]|[uod]l|table|pre|aside|blockquote|details|figure|section|starlight-.*)$/
const NAV = /<nav[\s>][\s\S]*?<\/nav>/g
const ANCHOR_ITEM = /(?<item><li\b[^>]*>\s*)<a\b[^>]*?\bhref="#(?<id>[^"]*)"[^>]*>[\s\S]*?<\/a>(?<end>\s*<\/li>)?/g

/** A page without its `<llm-only>` parts, and without its `<llm-exclude>` parts. Nothing, if it has neither. */
export function splitAudiences(html: string, page: string): { forPeople: string; forModels: string } | undefined {
  const people = cutElements(html, 'llm-only', page)
  const models = cutElements(html, 'llm-exclude', page)
  if (people.cuts.length + models.cuts.length === 0) return undefined
  return { forPeople: laidOut(withoutLinksInto(people.html, people.cuts)), forModels: models.html }
}

/** Astro has listed the headings that were cut in the page's table of contents. */
function withoutLinksInto(html: string, cuts: string[]): string {
  const ids = new Set(Array.from(cuts.join().matchAll(/<h[1-6]\b[^>]*?\sid="([^"]*)"/g), ([, id]) => id))
  if (ids.size === 0) return html
  const dropItem = (whole: string, item: string, id: string, end?: string) => (ids.has(id) ? (end ? '' : item) : whole)
  return html.replace(NAV, (nav) => nav.replace(ANCHOR_ITEM, dropItem))
}

/** A browser lays out an unknown tag within the line, where it takes none of the margins that themes put between blocks. */
function laidOut(html: string): string {
  const tags = scanTags(html)
  const starts = tags.flatMap(({ name, isClosing, start, end }, at) => {
    const next = tags[at + 1]
    if (name !== 'llm-exclude' || isClosing || !next || next.isClosing) return []
    return BLOCK.test(next.name) && !html.slice(end, next.start).trim() ? start + '<llm-exclude'.length : []
  })
  return [0, ...starts].map((start, at) => html.slice(start, starts[at])).join(' style="display:block"')
}
