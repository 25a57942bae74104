import { audit, noteLosses } from './audit/audit.ts'
import { redraw } from './audit/redraw.ts'
import type { BigSite } from './big-site.ts'
import { addAnchors } from './convert/anchors.ts'
import { convert } from './convert/convert.ts'
import { addGitDates } from './convert/dates.ts'
import { isBig } from './convert/effort.ts'
import { pageConverter } from './convert/page.ts'
import { requirePages } from './convert/require.ts'
import { openDisk } from './disk/writable.ts'
import { learnNavigation } from './learn/navigation.ts'
import { learnTemplates } from './learn/template.ts'
import { type Hooks, type InnerSite, type Options, openLog, type Report } from './model/index.ts'
import { checkOptions } from './options/check.ts'
import { outline } from './outline/outline.ts'
import { read } from './read/read.ts'
import { render } from './render/render.ts'
import { report } from './report/report.ts'
import { select } from './select/select.ts'
import { withoutOurMarkup } from './write/discovery/unmarked.ts'
import { write } from './write/write.ts'

/** Writes a built site's files. A fault in one page is a warning in the report; any other is a `PagetwinError`. */
export async function generate(site: InnerSite, options: Options = {}, hooks: Hooks = {}): Promise<Report> {
  checkOptions(options)
  const disk = await openDisk(site)
  const log = openLog(site.warnings, hooks.onProgress)
  let big: BigSite | undefined
  try {
    // One name for them all, so that the entries of an earlier step are freed.
    let catalog = await read(site, { options, disk, log })
    catalog = await select(catalog, { site, options, disk, log })
    const pages = withoutOurMarkup(disk)
    const { transform, early } = hooks
    const needs = { site, disk: pages, log, templateOf: learnTemplates(catalog, pages), transform, early }
    if (isBig(catalog, site, hooks)) big = (await import('./big-site.ts')).openBigSite(catalog, needs, options, hooks)
    const converting = { ...needs, shortcut: big?.shortcut }
    const drawing = hooks.drawer && { disk, log, drawer: hooks.drawer, selected: catalog.entries }
    catalog = await convert(catalog, converting)
    catalog = audit(catalog, { disk })
    if (drawing) catalog = await redraw(catalog, drawing, pageConverter(catalog, converting))
    catalog = await noteLosses(catalog, { convertPage: pageConverter(catalog, converting) })
    catalog = addAnchors(catalog, disk)
    catalog = await addGitDates(catalog, options, disk, log)
    requirePages(catalog, site, log)
    if (options.describe) {
      const { describePages } = await import('./describe/describe.ts')
      catalog = await describePages(catalog, { describe: options.describe, disk, log, signal: hooks.signal })
    }
    const editions = outline(catalog, site, learnNavigation(catalog, site, pages, big?.remember))
    const files = render(catalog, editions, { site, options, disk, log, indexText: hooks.indexText })
    const written = await write(files, catalog, editions, { site, options, disk, log, pageScript: hooks.pageScript })
    return report(catalog, written, { site, options, disk, log })
  } finally {
    big?.close()
    disk.close()
  }
}
