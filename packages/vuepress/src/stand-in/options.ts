import { checkOptions, type LocaleOptions, type Options, PagetwinError } from '@pagetwin/core'
import type { Page } from 'vuepress'
import type { LlmsLocaleOptions, LlmsPluginOptions, Sectioned, TemplateGetterOptions } from './types.ts'

const SECTIONED: Sectioned[] = [
  'sections',
  'optional',
  'links',
  'pages',
  'bundles',
  'maxIndexChars',
  'descriptionLength',
  'tags',
]

/** Checks the options, and gives those that the core acts on. `pageAt` finds VuePress's page for a route. */
export function coreOptions(options: LlmsPluginOptions, pageAt: (route: string) => Page): Options {
  const { transformMarkdown, locales, domain, ...rest } = options
  if (transformMarkdown !== undefined && typeof transformMarkdown !== 'function') {
    throw new PagetwinError('options', 'The option transformMarkdown must be a function.')
  }
  const translate = (own: LlmsLocaleOptions): LocaleOptions => {
    const refused = SECTIONED.find((name) => name in own)
    if (refused) {
      const advice = "Use the default export of 'pagetwin/vuepress' for that option."
      throw new PagetwinError('options', `llmsPlugin writes one flat list, so it has no ${refused}. ${advice}`)
    }
    const { filter, llmsTxtTemplate } = own
    return {
      ...(own as LocaleOptions),
      filter: typeof filter === 'function' ? ({ route }) => filter(pageAt(route)) : filter,
      // The core would refuse names that it does not know. What is no string is left for it to explain.
      llmsTxtTemplate: typeof llmsTxtTemplate === 'string' ? undefined : llmsTxtTemplate,
    }
  }
  const translated = {
    ...translate(rest),
    aliases: rest.aliases ?? false,
    discovery: rest.discovery ?? false,
    locale: rest.locale ?? '/',
    domain: domain || undefined,
    locales: locales && Object.fromEntries(Object.entries(locales).map(([path, own]) => [path, translate(own ?? {})])),
  }
  checkOptions(translated, ['transformMarkdown'])
  // Once checked, the getters are for the stand-in alone: the core would call them with pages of its own kind.
  for (const each of [translated, ...Object.values(translated.locales ?? {})]) each.llmsTxtTemplateGetter = undefined
  return translated
}

/** The options of one locale alone, whichever way its key is spelled. */
export function ownOptions({ locales = {} }: LlmsPluginOptions, path: string): LlmsLocaleOptions {
  const bare = (each: string) => each.replace(/^\/|\/$/g, '')
  return Object.entries(locales).find(([key]) => bare(key) === bare(path))?.[1] ?? {}
}

/** The values that one level of the options gives to a template. */
export function gettersOf({
  title,
  description,
  details,
  llmsTxtTemplateGetter,
}: LlmsLocaleOptions): TemplateGetterOptions {
  const given = Object.entries({ title, description: description && `> ${description}`, details })
  return { ...Object.fromEntries(given.filter(([, value]) => value !== undefined)), ...llmsTxtTemplateGetter }
}
