import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page, Site } from '@pagetwin/core'
import type { Build, Route } from '../types.ts'
import { readContent } from './content.ts'
import { describeFrame } from './frame.ts'
import { routeFinder } from './routes.ts'

/** The options in which the docs and blog plugins name the components of their lists. */
const LIST_OPTIONS = {
  blogListComponent: 'paging list',
  blogArchiveComponent: 'paging list',
  blogAuthorsListComponent: 'tag list',
  blogAuthorsPostsComponent: 'tag list',
  blogTagsListComponent: 'tag list',
  blogTagsPostsComponent: 'tag list',
  docTagsListComponent: 'tag list',
  docTagDocListComponent: 'tag list',
}

/** Describes the build of one locale. Every route is a page, whichever plugin added it. */
export function describeBuild(build: Build): Site {
  const frame = describeFrame(build)
  const content = readContent(build, build.plugins)
  const known = new Map(content.pages.map((page) => [page.route, page]))
  const routeOf = routeFinder(build)
  const whyLeftOut = reasonFinder(build)

  const pages = new Map<string, Page>()
  for (const each of leavesOf(build.routes)) {
    const route = routeOf(each.path)
    const file = fileOf(route.slice(frame.root?.length), build.siteConfig.trailingSlash)
    const page = known.get(route) ?? { route, leftOut: whyLeftOut(each) }
    // Of two routes with one path, Docusaurus shows the first.
    if (!pages.has(route)) pages.set(route, { ...page, htmlFile: join(build.outDir, file) })
  }
  const missed = [...pages.values()].filter((page) => showsNotFound(build, page))
  for (const page of missed) page.leftOut = '404 page'
  const warnings = missed.map(
    ({ route }) => `${route} was left out: Docusaurus built its 404 page there. Give the page a plainer name or slug.`,
  )
  return { ...frame, ...content, outDir: build.outDir, pages: [...pages.values()], warnings }
}

/** Docusaurus's router reads a path as a pattern, so one with brackets or a percent sign may not match itself. */
function showsNotFound({ codeTranslations }: Build, { route, htmlFile, leftOut }: Page): boolean {
  if (leftOut || !htmlFile || !/[%()]/.test(route)) return false
  const title = codeTranslations['theme.NotFound.title'] ?? 'Page Not Found'
  return readFileSync(htmlFile, 'utf8').includes(`>${title}</h1>`)
}

function leavesOf(routes: Route[]): Route[] {
  return routes.flatMap((route) => (route.routes ? leavesOf(route.routes) : route))
}

function fileOf(path: string, trailingSlash: boolean | undefined): string {
  if (/\.html?$/i.test(path)) return path
  return trailingSlash === false && path ? `${path}.html` : join(path, 'index.html')
}

function reasonFinder({ plugins }: Build): (route: Route) => string | undefined {
  const reasons = new Map<unknown, string>([['@theme/SearchPage', 'search page']])
  for (const { options } of plugins) {
    for (const [name, reason] of Object.entries(LIST_OPTIONS)) if (options[name]) reasons.set(options[name], reason)
  }
  return ({ path, component }) => (path.includes('/__docusaurus/') ? 'debug page' : reasons.get(component))
}
