import { humanize } from '@pagetwin/core'
import type { Context, DocsVersion, NavbarItem } from '../types.ts'

const bare = (path: string) => path.replace(/^\/|\/$/g, '')

/** Gives the function that finds a sidebar's name and place: those of the first navbar item that leads into it. */
export function sidebarNamer({ siteConfig, baseUrl }: Context, pluginId: string, { docs }: DocsVersion) {
  const items = flatten(siteConfig.themeConfig.navbar?.items ?? [])
  const targets = items.map(({ sidebarId, docId, to, docsPluginId = 'default' }) => {
    if (to !== undefined)
      return docs.find(({ permalink }) => bare(permalink.slice(baseUrl.length)) === bare(to))?.sidebar
    if (docsPluginId !== pluginId) return undefined
    return sidebarId ?? docs.find(({ id }) => id === docId)?.sidebar
  })
  return (sidebarId: string): { name: string; place: number } => {
    const place = targets.indexOf(sidebarId)
    return { name: items[place]?.label ?? nameFromId(sidebarId, pluginId), place: place < 0 ? items.length : place }
  }
}

function flatten(items: NavbarItem[]): NavbarItem[] {
  return items.flatMap((item) => [item, ...flatten(item.items ?? [])])
}

/** `tutorialSidebar` gives "Tutorial". An id that says nothing gives way to the plugin's. */
function nameFromId(sidebarId: string, pluginId: string): string {
  const words = sidebarId
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/(^|[-_])(default|main|my|sidebar)(?![a-z])/gi, '')
  return humanize(words || (pluginId === 'default' ? 'docs' : pluginId))
}
