import type { Site, SiteLocale } from '@pagetwin/core'
import type { Context } from '../types.ts'

type Frame = Pick<Site, 'url' | 'base' | 'root' | 'title' | 'description' | 'locales' | 'stockTitles'>

/** Everything about the locale being built but its content. */
export function describeFrame(context: Context): Frame {
  const { siteConfig, baseUrl, i18n, codeTranslations } = context
  return {
    url: siteConfig.url,
    base: baseUrl,
    root: localePath(context, i18n.currentLocale),
    title: siteConfig.title,
    description: siteConfig.tagline || undefined,
    locales: i18n.locales.map((locale) => describeLocale(context, locale)),
    stockTitles: Object.keys(codeTranslations).flatMap((id) =>
      id.startsWith('theme.admonition.') ? (codeTranslations[id] ?? []) : [],
    ),
  }
}

function describeLocale(context: Context, locale: string): SiteLocale {
  const { label, htmlLang } = context.i18n.localeConfigs[locale] ?? {}
  const own = addressOf(context, locale)
  const here = addressOf(context, context.i18n.currentLocale)
  const path = own.base === here.base ? undefined : own.base
  // A build of one locale alone gives every locale its own address, and so tells nothing of where the others are.
  return {
    path: localePath(context, locale),
    lang: htmlLang,
    label,
    url: own.url === here.url ? path : own.url + own.base,
  }
}

/** A locale's folder below the default one. One that is served elsewhere goes by its name. */
export function localePath(context: Context, locale: string): string {
  if (locale === context.i18n.defaultLocale) return '/'
  const top = addressOf(context, context.i18n.defaultLocale).base
  const { base } = addressOf(context, locale)
  return base !== top && base.startsWith(top) ? base.slice(top.length - 1) : `/${locale}/`
}

/** Whether the default locale is served somewhere else, with an index that lists the pages which this one borrows. */
export function hasOriginals(context: Context): boolean {
  return describeLocale(context, context.i18n.defaultLocale).url !== undefined
}

function addressOf({ i18n, baseUrl, siteConfig }: Context, locale: string): { url: string; base: string } {
  const config = i18n.localeConfigs[locale]
  if (config?.baseUrl) return { url: config.url ?? siteConfig.url, base: config.baseUrl }
  // Before 3.9, only the base of the locale being built is given.
  const folderOf = (name: string) => (name === i18n.defaultLocale ? '' : `${name}/`)
  const current = folderOf(i18n.currentLocale)
  if (!baseUrl.endsWith(current)) return { url: siteConfig.url, base: baseUrl }
  return { url: siteConfig.url, base: baseUrl.slice(0, baseUrl.length - current.length) + folderOf(locale) }
}
