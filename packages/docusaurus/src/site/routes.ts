import type { Context } from '../types.ts'
import { localePath } from './frame.ts'

/** Gives the function that turns one of Docusaurus's paths, which hold the base, into the route that it serves. */
export function routeFinder(context: Context): (path: string) => string {
  const { baseUrl, siteConfig, i18n } = context
  const root = localePath(context, i18n.currentLocale)
  return (path) => {
    const rest = `${path}/`.startsWith(baseUrl) ? path.slice(baseUrl.length) : path.replace(/^\//, '')
    if (!rest || siteConfig.trailingSlash === undefined) return root + rest
    return root + rest.replace(/\/?$/, siteConfig.trailingSlash ? '/' : '')
  }
}
