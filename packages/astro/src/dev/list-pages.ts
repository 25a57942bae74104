import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { entryIn } from '../notes/entry.ts'
import { fileOfPath, isPageRoute, routeOfFile } from '../routes.ts'
import type { NotedPage } from '../site.ts'
import type { AstroRoute, CollectionEntry, Project } from '../types.ts'
import type { DevServer } from './types.ts'

interface StaticPath {
  params: Record<string, string | number | undefined>
  props?: object
}

interface RouteModule {
  getStaticPaths?(context: { paginate: () => StaticPath[]; routePattern: string }): Promise<StaticPath[]>
}

export const isStarlightRoute = ({ entrypoint, pattern }: AstroRoute): boolean =>
  pattern === '/[...slug]' && /starlight\/(dist\/)?routes\//.test(entrypoint)

/** The pages that a build would prerender, found without rendering any. */
export async function listPages({ config, routes }: Project, { environments }: DevServer): Promise<NotedPage[]> {
  const runner = environments.prerender?.runner ?? environments.ssr?.runner

  async function pathsOf({ params, entrypoint, pattern }: AstroRoute): Promise<StaticPath[]> {
    if (params.length === 0) return [{ params: {} }]
    const module = await runner?.import<RouteModule>(resolve(fileURLToPath(config.root), entrypoint))
    // Paging lists get no twins.
    return (await module?.getStaticPaths?.({ paginate: () => [], routePattern: pattern })) ?? []
  }

  async function starlightDocs(): Promise<Map<string, CollectionEntry>> {
    const content = await runner?.import<{ getCollection(name: string): Promise<CollectionEntry[]> }>('astro:content')
    return new Map((await content?.getCollection('docs'))?.map((entry) => [entry.id, entry]))
  }

  // Routes come in their order of priority.
  const pages = new Map<string, NotedPage>()
  for (const astroRoute of routes.filter((each) => isPageRoute(each) && each.isPrerendered)) {
    const docs = isStarlightRoute(astroRoute) ? await starlightDocs() : undefined
    for (const { params, props } of await pathsOf(astroRoute)) {
      const path = astroRoute.generate(params)
      const route = routeOfFile(fileOfPath(path, astroRoute, config), config)
      const entry = docs ? docs.get(String(params.slug ?? 'index')) : entryIn(props, path)
      const pathname = config.base.replace(/\/$/, '') + path
      const note = { pathname, pattern: astroRoute.pattern, file: entry?.filePath, isFallback: docs && !entry }
      if (!pages.has(route)) pages.set(route, { page: { route }, note })
    }
  }
  return [...pages.values()]
}
