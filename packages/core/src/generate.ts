import { type OutFolder, openFolder } from './disk/folder.ts'
import { addGitDates } from './disk/git-dates.ts'
import { writeSite } from './disk/write-site.ts'
import { PagetwinError } from './errors.ts'
import type { Hooks } from './hooks.ts'
import { checkOptions } from './options/check.ts'
import type { Options } from './options/types.ts'
import { planEditions } from './outline/editions.ts'
import type { Catalog } from './pages/catalog.ts'
import { convertPages } from './pages/convert.ts'
import { requirePages } from './pages/require.ts'
import { planPages } from './plan.ts'
import type { Report } from './report.ts'
import { createRun, type Run } from './run.ts'
import type { Site } from './site.ts'

/**
 * Writes llms.txt, llms-full.txt and a Markdown twin of every page of a built site. It prints nothing. A fault in one
 * page is a warning in the report; any other fault rejects with a `PagetwinError`.
 */
export function generate(site: Site, options?: Options): Promise<Report> {
  return generateWith(site, options ?? {}, {})
}

/** `generate`, with the hooks that pagetwin's own packages use. */
export async function generateWith(site: Site, options: Options, hooks: Hooks): Promise<Report> {
  checkOptions(options)
  const folder = openFolder(site)
  try {
    const run = createRun(site, options, hooks, folder.storage)
    const catalog = await planPages(run)
    await Promise.all([addGitDates(run, catalog.entries), convertPages(run, catalog)])
    requirePages(run, catalog)
    await writeSite(run, folder, catalog, planEditions(run, catalog))

    const report = reportOf(run, catalog, folder)
    if (options.strict && report.warnings.length) throw strictFault(report)
    return report
  } finally {
    folder.close()
  }
}

function reportOf({ warnings, notes }: Run, { entries }: Catalog, { root, files }: OutFolder): Report {
  const leftOut = entries.flatMap(({ route, leftOut: reason }) => (reason ? { route, reason } : []))
  return { outDir: root, pages: entries.length - leftOut.length, files, leftOut, warnings: [...warnings], notes }
}

function strictFault(report: Report): PagetwinError {
  const { warnings } = report
  const list = warnings.slice(0, 20).map((warning) => `\n- ${warning}`)
  const count = warnings.length === 1 ? 'is a warning' : `are ${warnings.length} warnings`
  return new PagetwinError('strict', `The strict option is on, and there ${count}:${list.join('')}`, { report })
}
