import type { AstroConfig, AstroRoute } from './types.ts'

const ERROR_PAGE = /^\/(404|500)$/

/** The route of a built file, such as `guide/index.html`. */
export function routeOfFile(path: string, { trailingSlash }: AstroConfig): string {
  return `/${path}`.replace(/\/index\.html$/, trailingSlash === 'never' ? '' : '/') || '/'
}

/** The file that a build writes for one path of an Astro route. */
export function fileOfPath(path: string, { entrypoint }: AstroRoute, { build }: AstroConfig): string {
  const name = path.replace(/^\/|\/$/g, '')
  const isFolder = build.format === 'preserve' ? /(^|\/)index\.\w+$/.test(entrypoint) : build.format === 'directory'
  return name ? name + (isFolder ? '/index.html' : '.html') : 'index.html'
}

/** A path that the host serves, from the site's root. */
export function withoutBase(path: string, { base }: AstroConfig): string {
  const folder = base.replace(/\/$/, '')
  return `${path}/`.startsWith(`${folder}/`) ? path.slice(folder.length) || '/' : path
}

/** Whether a route makes pages of the site's own, unlike endpoints, redirects and error pages. */
export function isPageRoute({ type, origin, pattern }: AstroRoute): boolean {
  return type === 'page' && origin !== 'internal' && !ERROR_PAGE.test(pattern)
}
