import { headOf } from './index-text/head.ts'
import { indexFiles } from './index-text/index-files.ts'
import { inline, paragraph, sizeNote } from './index-text/lines.ts'
import { relatedIndexes } from './index-text/related.ts'
import { planBundles } from './outline/bundles.ts'
import { type Edition, indexRouteOf, tokensOf } from './outline/editions.ts'
import { pagesOf } from './outline/outline.ts'
import type { Catalog } from './pages/catalog.ts'
import type { ReportFile } from './report.ts'
import type { Run } from './run.ts'
import { FULL_FORMATS } from './text/full.ts'
import { twinText } from './text/twin.ts'

/** A file to write or to serve. Its content is made when it is asked for. */
export interface OutFile extends Pick<ReportFile, 'kind' | 'pages' | 'tokens'> {
  route: string
  content(): string | Uint8Array | Iterable<string>
}

/** Every twin and alias. */
export function* twinFiles(run: Run, catalog: Catalog, editions: Edition[]): Generator<OutFile> {
  for (const entry of catalog.entries) {
    if (entry.leftOut || !entry.twin) continue
    let text: string | undefined
    const content = () => (text ??= twinText(run, entry, indexRouteOf(editions, entry)))
    yield { route: entry.twin, kind: 'twin', content }
    if (entry.alias) yield { route: entry.alias, kind: 'alias', content }
  }
}

/** One edition's bundles, full file and indexes, each after the files that it links to. */
export function editionFiles(run: Run, catalog: Catalog, editions: Edition[], edition: Edition): OutFile[] {
  const { llmsTxt, llmsFullTxt, fullFormat, labels } = edition.locale.settings
  const format = FULL_FORMATS[fullFormat]
  const head = headOf(run, edition)
  const files: OutFile[] = []

  const bundles = planBundles(edition).map(({ route, title, description, sections }) => {
    const entries = sections.flatMap(({ items }) => pagesOf(items))
    const own = {
      title: `${head.title}: ${inline(title)}`,
      summary: description ? paragraph(description) : head.summary,
    }
    const content = () => format(run, own, sections)
    files.push({ route, kind: 'bundle', pages: entries.length, tokens: tokensOf(entries), content })
    return { title, url: run.addresses.url(route), description: sizeNote(labels, entries, description) }
  })
  const { entries, sections, path } = edition
  if (llmsFullTxt && entries.length) {
    const content = () => format(run, head, sections)
    files.push({
      route: `${path}llms-full.txt`,
      kind: 'full',
      pages: entries.length,
      tokens: tokensOf(entries),
      content,
    })
  }
  if (!llmsTxt) return files
  const indexes = relatedIndexes(run, catalog.locales, editions, edition)
  if (!entries.length && !indexes.length) return files
  return [...files, ...indexFiles(run, edition, head, { indexes, bundles })]
}
