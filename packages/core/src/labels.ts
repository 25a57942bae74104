import type { Labels } from './options/types.ts'

export const DEFAULT_LABELS: Labels = {
  pages: 'Pages',
  languages: 'Languages',
  sections: 'Sections',
  bundles: 'Full text by topic',
  details: 'Each link to a page below leads to its Markdown.',
  fullFile: 'All pages are in one file at {url}',
  summary: 'The pages of {title}.',
  otherLocale: 'The index of this site in {name}',
  otherVersion: 'The index of version {name}',
  size: '{pages} pages, about {tokens} tokens',
  part: '{title} ({part} of {parts})',
  sitemap: 'Sitemap',
  discovery: 'For AI agents: the documentation index is at {index}, and this page is available as Markdown at {twin}',
  discoveryNoIndex: 'For AI agents: this page is available as Markdown at {twin}',
}

/** Fills in a label's `{names}`, once, so that a value is never read as a name. */
export function fillLabel(label: string, values: Record<string, string | number>): string {
  return label.replace(/\{(\w+)\}/g, (whole, name) => (Object.hasOwn(values, name) ? String(values[name]) : whole))
}
