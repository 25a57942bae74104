import type { Catalog } from '../pages/catalog.ts'
import { type Entry, linkTo, nameOf, pageUrl } from '../pages/entry.ts'
import type { Run } from '../run.ts'
import { isMarkdownFile, resolveFrom } from './route.ts'

const ENDINGS = ['', '.md', '.mdx', '/index.md', '/index.mdx', '/README.md', '/readme.md']

/** The address for a link in Markdown source that names a file: another page's source, or an image beside it. */
export function resolveSourceLink(run: Run, catalog: Catalog, entry: Entry, path: string): string | undefined {
  const { site, storage } = run
  const folder = site.markdownDir === undefined ? undefined : `${storage.absolute(site.markdownDir)}/`
  const from = path.startsWith('/') ? folder : entry.sourceFile && storage.absolute(entry.sourceFile)
  if (!from || !path) return undefined
  const file = resolveFrom(from, path.replaceAll('\\', '/'))

  for (const ending of [...ENDINGS.map((each) => file + each), file.replace(/\.html?$/i, '.md')]) {
    const target = catalog.withSource(ending)
    if (!target) continue
    target.isLinked = true
    return target.leftOut ? pageUrl(run, target) : linkTo(run, target)
  }
  return folder ? linkedFile(run, catalog, entry, folder, file, path) : undefined
}

/** With no built site behind the twins, a file that they link to has to be published with them. */
function linkedFile(run: Run, catalog: Catalog, entry: Entry, folder: string, file: string, path: string) {
  const { addresses, storage } = run
  const route = addresses.root + file.slice(folder.length)
  // Hidden files hold secrets, and a Markdown file that is not a page was held back.
  const isPrivate = route.includes('/.') || isMarkdownFile(route)
  if (file.startsWith(folder) && !isPrivate && storage.isFileIn(folder, file)) {
    run.linkedFiles.set(route, file)
    return addresses.url(route)
  }
  // A path from `/` can be meant for whatever else the server holds.
  if (!path.startsWith('/') && !catalog.at(resolveFrom(entry.route, path) || '/')) {
    run.warn(`${nameOf(entry)}: the link to ${path} leads nowhere, as it names no page or public file in the folder.`)
  }
  return undefined
}
