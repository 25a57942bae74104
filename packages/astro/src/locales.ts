import type { SiteLocale } from '@pagetwin/core'
import type { AstroConfig } from './types.ts'

/** The locales of Astro's i18n routing. Routing may be manual, so the routes tell whether the default has a prefix. */
export function i18nLocales({ i18n }: AstroConfig, routes: string[]): SiteLocale[] | undefined {
  const folders = new Set(routes.map(topFolder))
  return i18n?.locales.map((locale) => {
    const { path, codes } = typeof locale === 'string' ? { path: locale, codes: [locale] } : locale
    // Astro's link functions write `pt_BR` as `pt-br`, and sites name the folder either way.
    const folder = [path, path.toLowerCase().replaceAll('_', '-')].find((name) => folders.has(name))
    const isAtRoot = !folder && [path, ...codes].includes(i18n.defaultLocale)
    return { path: isAtRoot ? '/' : `/${folder ?? path}/`, lang: codes[0]?.replaceAll('_', '-') }
  })
}

/** Whether a page was filled with what another locale's path renders, as `i18n.fallback` does by a rewrite. */
export function isFromOtherLocale(route: string, renderedPath: string, locales: SiteLocale[] = []): boolean {
  const localeOf = (path: string) => locales.find((locale) => locale.path === `/${topFolder(path)}/`)
  const own = localeOf(route)
  return own !== undefined && own !== localeOf(renderedPath)
}

function topFolder(route: string): string | undefined {
  return route.split('/')[1]?.replace(/\.html$/, '')
}
