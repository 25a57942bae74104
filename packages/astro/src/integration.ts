import { fileURLToPath } from 'node:url'
import {
  atConfigTime,
  devScriptUrl,
  type HostNeed,
  type Logger,
  oldHostWarnings,
  servingNote,
  showStandby,
  sparingBuild,
  startStandby,
} from '@pagetwin/adapter-kit'
import { checkOptions, type Options } from '@pagetwin/core'
import { writeFiles } from './build.ts'
import { takeBuiltPages } from './built-pages.ts'
import { holdBackFinishers } from './hook-order.ts'
import { loosenTagsInMarkdown } from './llm-tags/loosen.ts'
import { MIDDLEWARE_ID, middlewarePlugin, onRendered } from './notes/vite-plugin.ts'
import type { NotedPage } from './site.ts'
import type { AstroConfig, AstroRoute, Project } from './types.ts'

/** An Astro integration, and also a Starlight plugin. Its hooks are left out of the type, so that it fits every version. */
export interface AstroIntegration {
  name: string
  hooks: Record<never, never>
}

interface Setup {
  command: 'dev' | 'build' | 'preview' | 'sync'
  config: AstroConfig
  logger: Logger
  addMiddleware(middleware: { entrypoint: string; order: 'pre' | 'post' }): void
  updateConfig(config: object): void
  injectScript(stage: 'head-inline', code: string): void
}

interface StarlightSetup {
  astroConfig: AstroConfig
  logger: Logger
  addIntegration(integration: AstroIntegration): void
}

const NEEDS: HostNeed[] = [
  { name: 'astro', since: [5, 0], loss: "pagetwin cannot see the site's routes, and may miss pages' front matter" },
  {
    name: '@astrojs/starlight',
    since: [0, 32],
    loss: "pagetwin cannot read the sidebar, the locales or the site's title, so the index follows the routes",
  },
]

/** Writes llms.txt, llms-full.txt and a Markdown twin of every page when an Astro or Starlight site is built. */
export function pagetwin(options: Options = {}): AstroIntegration {
  atConfigTime(() => checkOptions(options))
  let project: Project
  let pages: NotedPage[] = []
  let runFinishers: (() => Promise<void>) | undefined
  const baseFolder = () => project.config.base.replace(/\/?$/, '/').replace(/^\/?/, '/')

  const hooks = {
    async 'astro:config:setup'({ command, config, logger, addMiddleware, updateConfig, injectScript }: Setup) {
      project = { config, routes: [] }
      if (command !== 'build' && command !== 'dev') return
      for (const warning of oldHostWarnings(fileURLToPath(config.root), NEEDS)) logger.warn(warning)
      const isDev = command === 'dev'
      if (!isDev) {
        startStandby(options)
        onRendered(showStandby)
      }
      // Before the site's own middleware, which may rewrite the HTML.
      addMiddleware({ entrypoint: MIDDLEWARE_ID, order: 'pre' })
      const plugins = [middlewarePlugin(isDev, () => project.config)]
      if (isDev) plugins.push((await import('./dev/plugin.ts')).devPlugin(project, options, logger))
      updateConfig({ vite: { plugins } })
      const src = isDev && devScriptUrl(baseFolder(), options)
      if (src)
        injectScript(
          'head-inline',
          `document.head.appendChild(document.createElement('script')).src = ${JSON.stringify(src)}`,
        )
    },

    'astro:server:start'({ logger }: { logger: Logger }) {
      logger.info(servingNote(baseFolder(), options))
    },

    'astro:routes:resolved'({ routes }: { routes: AstroRoute[] }) {
      project.routes = routes
    },

    'astro:config:done'({ config }: { config: AstroConfig }) {
      project.config = config
      loosenTagsInMarkdown(config)
    },

    // Before any integration's `astro:build:done`, where search indexes such as Pagefind's read the pages.
    async 'astro:build:generated'({ dir, logger }: { dir: URL; logger: Logger }) {
      const take = async () => {
        pages = await takeBuiltPages(fileURLToPath(dir), project.config)
      }
      await sparingBuild(options, logger, take, '')
      runFinishers = holdBackFinishers(project.config)
    },

    async 'astro:build:done'({ dir, logger }: { dir: URL; logger: Logger }) {
      const built = { outDir: fileURLToPath(dir), pages: pages.splice(0) }
      await sparingBuild(options, logger, () => writeFiles(project, built, options, logger), '')
      await runFinishers?.()
    },
  }

  /** Starlight calls this hook of an item in its `plugins`, and Astro passes over it. */
  async function joinAstro({ astroConfig, addIntegration, logger }: StarlightSetup) {
    if (astroConfig.integrations.some(({ name }) => name === 'pagetwin')) {
      logger.warn("pagetwin is listed twice, so this entry in Starlight's plugins is ignored. Remove one of the two.")
    } else addIntegration({ name: 'pagetwin', hooks })
  }
  return { name: 'pagetwin', hooks: { ...hooks, 'config:setup': joinAstro } }
}
