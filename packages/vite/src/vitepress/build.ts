import {
  generateAndReport,
  type HostNeed,
  markdownItMarks,
  oldHostWarnings,
  pageFaults,
  showStandby,
  sparingBuild,
  startStandby,
} from '@pagetwin/adapter-kit'
import type { Options, Page } from '@pagetwin/core'
import type { Pwa } from '../pwa.ts'
import { printedOnce } from './faults.ts'
import { loadVitePress } from './load.ts'
import { describePage, describeSite, routeOf } from './site.ts'
import type { SiteConfig, VitePress } from './types.ts'

const NEEDS: HostNeed[] = [
  { name: 'vitepress', since: [1, 6], loss: 'pagetwin is untested, and may miss <llm-only>, TeX and diagrams' },
]

const hooked = new WeakSet<SiteConfig>()

/** Loads the VitePress that is running, hands it to `use`, and marks its renderer. */
export function withVitePress(
  config: SiteConfig,
  aliases: unknown,
  options: Options,
  use?: (vitepress: VitePress) => void,
): Promise<void> {
  return sparingBuild(options, config.logger, async () => {
    const vitepress = await loadVitePress(config, aliases)
    use?.(vitepress)
    markdownItMarks(await rendererOf(vitepress, config), pageFaults(options, config.logger))
  })
}

/** VitePress's one Markdown renderer, made as VitePress would make it if it is not there yet. */
function rendererOf(vitepress: VitePress, { srcDir, markdown, site, logger, publicDir }: SiteConfig): Promise<object> {
  const options = vitepress.mergeMarkdownLocales?.(markdown, site.locales) ?? markdown
  return vitepress.createMarkdownRenderer(srcDir, options, site.base, logger, publicDir)
}

/** Notes each page as VitePress renders it, and writes the files when the build ends. */
export function hookIntoBuild(vitepress: VitePress, config: SiteConfig, options: Options, pwa?: Pwa): void {
  // Vite runs once for the client and once for the server.
  if (hooked.has(config)) return
  hooked.add(config)
  startStandby(options)
  for (const warning of oldHostWarnings(config.srcDir, NEEDS)) config.logger.warn(`pagetwin: ${warning}`)
  const { transformHtml, buildEnd } = config
  const pages = new Map<string, Page>()

  config.transformHtml = (html, htmlFile, context) => {
    // VitePress's stock 404 page has no source.
    const { page, pageData } = context
    if (pageData.filePath)
      pages.set(page, { route: routeOf(page, config), htmlFile, ...describePage(pageData, config) })
    const changed = transformHtml?.call(config, html, htmlFile, context)
    // VitePress reports a fault in the user's hook.
    Promise.resolve(changed).then(
      (own) => showStandby(own || html),
      () => {},
    )
    return changed
  }

  config.buildEnd = async (...args) => {
    let written: Promise<unknown> | undefined
    const describe = () => describeSite(vitepress, config, [...pages.values()])
    const write = () => {
      written ??= generateAndReport(describe, options, config.logger).catch((error) =>
        Promise.reject(printedOnce(error)),
      )
      return written
    }
    // @vite-pwa/vitepress hashes the pages at the end of the user's hook.
    const generateSW = pwa?.generateSW.bind(pwa)
    if (pwa) pwa.generateSW = () => write().then(generateSW)
    // The user's hook comes first, as it may still change the pages.
    await buildEnd?.apply(config, args)
    await write()
  }
}
