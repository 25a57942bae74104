import { editionFiles } from './files.ts'
import type { Hooks } from './hooks.ts'
import { checkOptions } from './options/check.ts'
import type { Options } from './options/types.ts'
import { planEditions } from './outline/editions.ts'
import { convertPage, convertPages } from './pages/convert.ts'
import { planPages } from './plan.ts'
import type { ReportFile } from './report.ts'
import { createRun } from './run.ts'
import type { Site } from './site.ts'
import { memoryStorage, type Storage } from './storage.ts'
import { twinText } from './text/twin.ts'

/** One file as a build would write it. */
export interface PreviewFile extends Pick<ReportFile, 'kind' | 'pages'> {
  text: string
  /** For a twin, the address of its HTML page. */
  pageUrl?: string
}

/** A site's files, made in memory when they are asked for. It is a snapshot: open a new one after an edit. */
export interface Preview {
  /**
   * The twin, index, full file or bundle at a route, such as `/guide/a.md` or `/zh/llms.txt`. A twin costs one
   * conversion; the first of the others converts every page.
   */
  file(route: string): Promise<PreviewFile | undefined>
  /** The warnings so far. */
  warnings(): string[]
}

/** Opens a site without writing anything. The default storage reads no files, so it runs anywhere. */
export async function openPreview(
  site: Omit<Site, 'outDir'>,
  options: Options = {},
  hooks: Hooks = {},
  storage: Storage = memoryStorage,
): Promise<Preview> {
  checkOptions(options)
  const run = createRun({ outDir: '', ...site }, options, hooks, storage)
  const catalog = await planPages(run)
  let listed: ReturnType<typeof listFiles> | undefined

  async function listFiles() {
    await convertPages(run, catalog)
    const editions = planEditions(run, catalog)
    return editions.flatMap((edition) => editionFiles(run, catalog, editions, edition))
  }

  async function twin(route: string): Promise<PreviewFile | undefined> {
    const entry = catalog.entries.find((each) => each.twin === route || each.alias === route)
    if (entry && !entry.leftOut && entry.markdown === undefined) await convertPage(run, catalog, entry)
    if (!entry || entry.leftOut) return undefined
    const index = entry.locale.settings.llmsTxt ? `${entry.version ?? entry.locale.path}llms.txt` : undefined
    return { kind: 'twin', text: twinText(run, entry, index), pageUrl: entry.url ?? run.addresses.url(entry.route) }
  }

  return {
    warnings: () => [...run.warnings],
    async file(route) {
      if (route.endsWith('.md')) return twin(route)
      if (!/\/llms(-full|\/.+)?\.txt$/.test(route)) return undefined
      listed ??= listFiles()
      const file = (await listed).find((each) => each.route === route)
      const content = file?.content() ?? ''
      return (
        file && {
          kind: file.kind,
          pages: file.pages,
          text: typeof content === 'string' ? content : [...content].join(''),
        }
      )
    },
  }
}
