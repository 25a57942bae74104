import { cutElements } from './cut.ts'

const NAV = /<nav[\s>][\s\S]*?<\/nav>/g
const ANCHOR_ITEM = /(?<item><li\b[^>]*>\s*)<a\b[^>]*?\bhref="#(?<id>[^"]*)"[^>]*>[\s\S]*?<\/a>(?<end>\s*<\/li>)?/g

/** A page without its `<llm-only>` parts, and without its `<llm-exclude>` parts. Nothing, if it has neither. */
export function splitAudiences(html: string, page: string): { forPeople: string; forModels: string } | undefined {
  const people = cutElements(html, 'llm-only', page)
  const models = cutElements(html, 'llm-exclude', page)
  if (people.cuts.length + models.cuts.length === 0) return undefined
  return { forPeople: withoutLinksInto(people.html, people.cuts), forModels: models.html }
}

/** Astro has listed the headings that were cut in the page's table of contents. */
function withoutLinksInto(html: string, cuts: string[]): string {
  const ids = new Set(Array.from(cuts.join().matchAll(/<h[1-6]\b[^>]*?\sid="([^"]*)"/g), ([, id]) => id))
  if (ids.size === 0) return html
  const dropItem = (whole: string, item: string, id: string, end?: string) => (ids.has(id) ? (end ? '' : item) : whole)
  return html.replace(NAV, (nav) => nav.replace(ANCHOR_ITEM, dropItem))
}
