import type { LocaleOptions, Options } from '@pagetwin/core'
import type { App, Page } from 'vuepress'
import type { SiteLocaleData } from 'vuepress/shared'

/** VuePress's page, with what it became. */
export interface LLMPage extends Page {
  /** The page's twin, without front matter. */
  markdown: string
  /** The page's first paragraph, as plain text. */
  excerpt: string
}

/** The index that a template is being filled for. */
export interface LLMState {
  app: App
  /** The site's base path. */
  base: string
  /** The `domain` option, without a slash at its end. */
  domain?: string
  /** What links to pages end in: `.html` when there are no twins. */
  linkExtension?: '.html' | '.md'
  /** The path of the index's locale. */
  currentLocale: string
  /** The site's data, with that locale's laid over it. */
  siteLocale: SiteLocaleData
  /** Whether every locale gets an index. */
  allLocales: boolean
}

/** Gives the value of one `{name}` in a template. `pages` are the locale's, in the order of their paths. */
export type TemplateGetter = (pages: LLMPage[], state: LLMState) => string

/** Name → a string, or a function that gives one, for `{name}` in the template. */
export type TemplateGetterOptions = Record<string, TemplateGetter | string | undefined>

/** Options that shape an index with sections, which `llmsPlugin` does not write. */
export type Sectioned =
  'sections' | 'optional' | 'links' | 'pages' | 'bundles' | 'maxIndexChars' | 'descriptionLength' | 'tags'

/** The options of `llmsPlugin` that can differ from one locale to the next. */
export interface LlmsLocaleOptions extends Omit<LocaleOptions, Sectioned | 'filter' | 'llmsTxtTemplateGetter'> {
  /** Return `false` to leave a page out of everything. */
  filter?: (page: Page) => boolean
  /** Rewrites a page's Markdown before anything is made from it. */
  transformMarkdown?: (markdown: string, page: Page) => string
  /** The index's text, with `{title}`, `{description}`, `{details}`, `{alternateLinks}`, `{toc}` and your own names. */
  llmsTxtTemplate?: string
  /** Name → a string, or a function that gives one, for `{name}` in the template. */
  llmsTxtTemplateGetter?: TemplateGetterOptions
  /** Also write `/guide.md` for the page `/guide/`, where that name is free. @default false */
  aliases?: boolean
  /** Link each HTML page to its twin and its index, in the head and in one hidden line. @default false */
  discovery?: boolean
}

/** The options of `@vuepress/plugin-llms`, and those of pagetwin that suit a flat index. */
export interface LlmsPluginOptions extends LlmsLocaleOptions, Omit<Options, keyof LocaleOptions | 'locales'> {
  /** What links start with, such as `'https://docs.example.com'`. By default they start at `/`. @default '' */
  domain?: string
  /** The path of the one locale to write, with its index at the root; or `'all'`. @default '/' */
  locale?: string
  /** Locale path → options for that locale alone. */
  locales?: Record<string, Omit<LlmsLocaleOptions, 'transformMarkdown'>>
}
