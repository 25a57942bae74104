import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { editionFiles, twinFiles } from '../files.ts'
import type { Edition } from '../outline/editions.ts'
import type { Catalog } from '../pages/catalog.ts'
import type { Run } from '../run.ts'
import { checkOutput } from '../self-check.ts'
import { sitemapFiles } from '../text/sitemaps.ts'
import { findDocuments } from './documents.ts'
import type { OutFolder } from './folder.ts'
import { markPages } from './mark-pages.ts'

/** Writes everything, each file after those that it links to, so that a run cut short leaves no dead link. */
export async function writeSite(run: Run, folder: OutFolder, catalog: Catalog, editions: Edition[]): Promise<void> {
  // Getters run here, so one that throws does so before the first file changes.
  const listings = editions.toReversed().flatMap((edition) => editionFiles(run, catalog, editions, edition))

  for (const [route, file] of run.linkedFiles) {
    folder.write(run, { route, kind: 'copy', content: () => readFileSync(file) })
  }
  const total = catalog.entries.filter(({ twin, leftOut }) => twin && !leftOut).length
  let done = 0
  for (const file of twinFiles(run, catalog, editions)) {
    folder.write(run, file)
    if (file.kind === 'twin') run.hooks.onProgress?.({ step: 'write', done: ++done, total })
  }
  for (const file of listings) folder.write(run, file)
  for (const file of sitemapFiles(run, catalog, await findDocuments(run, catalog))) folder.write(run, file)
  markPages(run, folder, catalog, editions)
  if (run.options.hosting?.length) (await import('../hosting/write.ts')).writeHosting(run, folder)
  folder.output.finish()

  const read = (path: string) => readFileSync(join(folder.root, path), 'utf8')
  checkOutput(run, catalog, { files: folder.files, has: folder.output.has, read })
}
