import { fileURLToPath } from 'node:url'
import { type DevSite, devMiddleware, type Logger } from '@pagetwin/adapter-kit'
import type { Options, Page } from '@pagetwin/core'
import { withoutBase } from '../routes.ts'
import { describeSite, MARKDOWN_FILE, type NotedPage } from '../site.ts'
import type { Project } from '../types.ts'
import { isStarlightRoute, listPages } from './list-pages.ts'
import { renderPage } from './render.ts'
import type { DevServer } from './types.ts'

/** A Vite plugin that makes `astro dev` answer for twins, indexes and full files. */
export function devPlugin(project: Project, options: Options, logger: Logger): object {
  return {
    name: 'pagetwin:dev',
    configureServer(server: DevServer) {
      const site = () => describeDevSite(project, server)
      const render = async (page: Page) => {
        const rendered = await renderPage(server, project.config, page.route)
        return rendered && { ...page, ...rendered.page, html: rendered.page.html ?? rendered.html.toString() }
      }
      const answer = devMiddleware({ base: project.config.base, options, logger, prefix: '', site, render })
      server.middlewares.use((request, response, next) =>
        isOwnEndpoint(project, request.url) ? next() : answer(request, response, next),
      )
    },
  }
}

/** As in a build, a file that the site makes itself wins. Astro has already taken the base out of the URL. */
function isOwnEndpoint({ routes }: Project, url = ''): boolean {
  const path = url.replace(/\?.*/s, '')
  return routes.some((it) => it.type === 'endpoint' && /\.(md|txt)$/.test(it.pattern) && it.patternRegex.test(path))
}

async function describeDevSite(project: Project, server: DevServer): Promise<DevSite> {
  const noted = await listPages(project, server)
  for (const { page, note } of onePerLocale(project, noted)) {
    if (note) note.starlight = (await renderPage(server, project.config, page.route))?.note?.starlight
  }
  const site = await describeSite(project, noted)
  const withSource = (page: Page) =>
    MARKDOWN_FILE.test(page.sourceFile ?? '') ? { ...page, markdownFile: page.sourceFile } : page
  return { ...site, pages: site.pages.map(withSource), publicDir: fileURLToPath(project.config.publicDir) }
}

/** Only a rendered page tells Starlight's sidebar for its locale. */
function onePerLocale({ config, routes }: Project, pages: NotedPage[]): NotedPage[] {
  const pattern = routes.find(isStarlightRoute)?.pattern
  const folders = config.i18n?.locales.map((locale) => (typeof locale === 'string' ? locale : locale.path))
  const found = new Map<string | undefined, NotedPage>()
  for (const each of pages) {
    if (!each.note || each.note.pattern !== pattern) continue
    const top = withoutBase(each.note.pathname, config).split('/')[1]
    const locale = folders?.find((folder) => folder === top)
    if (!found.has(locale)) found.set(locale, each)
  }
  return [...found.values()]
}
