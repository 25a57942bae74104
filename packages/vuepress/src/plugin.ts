import {
  atConfigTime,
  devMiddleware,
  devScriptUrl,
  generateAndReport,
  type Logger,
  markdownItMarks,
  needsFinalPages,
  pageFaults,
  servingNote,
  showStandby,
  startStandby,
} from '@pagetwin/adapter-kit'
import { checkOptions, type Hooks, type Options, type Site, type SiteFacts } from '@pagetwin/core'
import type { App, PluginObject } from 'vuepress'
import { chartMarks } from './charts.ts'
import { mountMiddleware } from './dev/mount.ts'
import { describeSite } from './site.ts'

/** What `pagetwin` and `llmsPlugin` each decide for themselves. */
export interface Job {
  options: Options
  hooks?: Hooks
  site(app: App): Promise<Site & SiteFacts>
}

// VuePress's own logger cannot be imported from here: a workspace may hold no copy that this package can reach.
const logger: Logger = {
  info: (message) => console.log(`info ${message}`),
  warn: (message) => console.warn(`warning ${message}`),
}

/** Writes llms.txt, llms-full.txt and a Markdown twin of every page when a VuePress site is built. */
export function pagetwin(options: Options = {}): PluginObject {
  atConfigTime(() => checkOptions(options))
  return createPlugin({ options, site: describeSite })
}

/** The bundlers call this option for the whole HTML of each page. */
function useStandby({ options: host }: App, options: Options): void {
  startStandby(options)
  const render = host.templateBuildRenderer
  host.templateBuildRenderer = async (...args) => {
    const html = await render.apply(host, args)
    showStandby(html)
    return html
  }
}

export function createPlugin({ options, hooks, site }: Job): PluginObject {
  return {
    name: 'pagetwin',
    onInitialized(app) {
      if (app.env.isBuild && !hooks) useStandby(app, options)
      // Hooks run in this list's order, where a theme's plugins may come before the site's.
      const { items } = app.pluginApi.hooks.onGenerated
      items.sort((a, b) => Number(needsFinalPages(a.pluginName)) - Number(needsFinalPages(b.pluginName)))
      const src = app.env.isDev && devScriptUrl(app.options.base, options)
      if (src) app.siteData.head = [...app.siteData.head, ['script', { src }]]
    },
    extendsMarkdown(md) {
      md.use(markdownItMarks, pageFaults(options, logger)).use(chartMarks)
    },
    extendsBundlerOptions(bundlerOptions, app) {
      if (!app.env.isDev) return
      const middleware = devMiddleware({ base: app.options.base, options, logger, hooks, site: () => site(app) })
      mountMiddleware(app.options.bundler.name, bundlerOptions, middleware)
      logger.info(`pagetwin: ${servingNote(app.options.base, options)}`)
    },
    async onGenerated(app) {
      await generateAndReport(() => site(app), options, logger, { hooks })
    },
  }
}
