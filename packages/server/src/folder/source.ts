import { createAddresses } from '@pagetwin/core/pure'
import { type Ask, listingFor, wantsMarkdown } from '../ask.ts'
import type { FolderOptions } from '../options.ts'
import { missingInMarkdown, negotiated, redirect, send, sendText, TYPES } from '../respond.ts'
import type { Source } from '../source.ts'
import { archiveRoute, isArchive } from './archive.ts'
import { findBase } from './base.ts'
import { describer } from './describe.ts'
import { type DiskFile, openDisk } from './disk.ts'
import { findPage, findTwin, isHtml, type PageFiles } from './pages.ts'

const MISSING_PAGE = '<!doctype html>\n<title>Page not found</title>\n<h1>Page not found</h1>\n'

/** A built folder. Every request looks at the disk, so a new build shows at once. */
export function openFolder({ dir, base }: FolderOptions): Source {
  const disk = openDisk(dir)
  const addresses = createAddresses({ base: base ?? findBase(disk) })
  const describe = describer(disk)
  const home = addresses.url('/')

  function findFile(route: string): DiskFile | undefined {
    const own = isHtml(route) || route.endsWith('/') ? undefined : disk.find(route)
    const alias = own ? undefined : (listingFor(route) ?? archiveRoute(disk, route))
    return own ?? (alias ? disk.find(alias) : undefined)
  }

  async function sendPage(ask: Ask, { html, twin, movedTo }: PageFiles): Promise<Response> {
    const file = (ask.prefersTwin ? twin : undefined) ?? html ?? (twin as DiskFile)
    if (file === html && movedTo) return redirect(addresses.url(movedTo) + ask.url.search)
    // `/v2` is the home page too, but its relative links need the slash.
    if (file === html && `${ask.url.pathname}/` === home) return redirect(home + ask.url.search)
    return send(ask, await describe(file))
  }

  async function missing(ask: Ask): Promise<Response> {
    if (wantsMarkdown(ask)) return missingInMarkdown(ask, disk.find('/llms.txt') && addresses.url('/llms.txt'))
    const locale = ask.route?.match(/^\/[^/]+\//)?.[0]
    const page = (locale ? disk.find(`${locale}404.html`) : undefined) ?? findPage(disk, '/404')?.html
    return page ? send(ask, await describe(page), 404) : sendText(ask, 404, MISSING_PAGE, TYPES.html)
  }

  return {
    addresses,
    isShared: () => isArchive(disk),
    async find(ask) {
      if (ask.route === undefined) return undefined
      const file = findFile(ask.route)
      if (file) return send(ask, await describe(file))
      const page = findPage(disk, ask.route)
      if (page) return negotiated(await sendPage(ask, page))
      const twin = findTwin(disk, ask.route)
      return twin && send(ask, await describe(twin))
    },
    fallback: async (ask) =>
      ask.url.pathname === '/' && home !== '/' ? redirect(home) : negotiated(await missing(ask)),
  }
}
