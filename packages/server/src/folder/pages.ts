import { bareRoute, twinRoute } from '@pagetwin/core/pure'
import type { Disk, DiskFile } from './disk.ts'

/** The files of one page. A site made from a folder of Markdown has twins alone. */
export interface PageFiles {
  html?: DiskFile
  twin?: DiskFile
  /** Where a browser must go, if the page's relative links would break at the route that it asked for. */
  movedTo?: string
}

export const isHtml = (route: string): boolean => /\.html?$/i.test(route)

/** The page at a route, with or without `.html` and a trailing slash. */
export function findPage(disk: Disk, route: string): PageFiles | undefined {
  const stem = bareRoute(route)
  const htmlAt = (name: string) => disk.find(`${name}.html`) ?? disk.find(`${name}.htm`)
  const isAskedAsFolder = /\/(index(\.html?)?)?$/i.test(route)
  const named = isHtml(route) ? disk.find(route) : undefined
  const file = isAskedAsFolder ? htmlAt(stem) : (named ?? htmlAt(stem))
  const index = isAskedAsFolder ? (named ?? htmlAt(`${stem}/index`)) : htmlAt(`${stem}/index`)
  const fileTwin = disk.find(`${stem}.md`)
  const indexTwin = disk.find(twinRoute(`${stem}/`))

  if (file && !(index && isAskedAsFolder)) {
    return { html: file, twin: fileTwin, movedTo: isAskedAsFolder ? stem : undefined }
  }
  if (index) {
    // Some hosts build the route `/a` as `a/index.html`, and its twin is then `/a.md`.
    const ownTwin = indexTwin || file ? undefined : fileTwin
    return { html: index, twin: indexTwin ?? ownTwin, movedTo: isAskedAsFolder || ownTwin ? undefined : `${stem}/` }
  }
  const twin = isAskedAsFolder ? (indexTwin ?? fileTwin) : (fileTwin ?? indexTwin)
  return twin && { twin }
}

/** The twin that another spelling of its route means: `/a.html.md`, `/guide/index.html.md` or `/guide/.md`. */
export function findTwin(disk: Disk, route: string): DiskFile | undefined {
  return route.endsWith('.md') ? findPage(disk, route.slice(0, -'.md'.length))?.twin : undefined
}
