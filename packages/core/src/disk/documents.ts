import { walk } from '../folder/walk.ts'
import type { Catalog } from '../pages/catalog.ts'
import { readRobots } from '../pages/select.ts'
import type { Run } from '../run.ts'
import { realpath } from './ownership.ts'

const isPdf = (name: string) => /\.pdf$/i.test(name)

/** The routes of the PDFs that sitemap.xml and sitemap.txt list. */
export async function findDocuments(run: Run, { locales }: Catalog): Promise<string[]> {
  const { site, options, addresses, storage } = run
  const { sitemap = [], sitemapPdfs = true } = options
  if (!sitemapPdfs || sitemap.every((format) => format === 'md')) return []

  const routes = new Set([...run.linkedFiles.keys()].filter(isPdf))
  // Of a Markdown folder, only the files that pages link to are published.
  const folders = [site.outDir, site.publicDir === site.markdownDir ? undefined : site.publicDir]
  for (const folder of folders.map((each) => each && realpath(each))) {
    const { files = [], outputs = [] } = folder ? walk(folder, isPdf) : {}
    const isInOutput = (path: string) => outputs.some((output) => output && path.startsWith(output))
    for (const path of files) if (!isInOutput(path) && storage.place(path) === 'own') routes.add(addresses.root + path)
  }
  const isDisallowed = await readRobots(run)
  return [...routes].filter((route) => !isDisallowed(route) && locales[0].settings.exclude(route) < 0)
}
