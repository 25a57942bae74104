import { type Converter, createConverter } from '@pagetwin/markdown'
import { DEFAULT_TEMPLATE } from '../index-text/template.ts'
import { DEFAULT_LABELS, type Labels } from '../labels.ts'
import type { Run } from '../run.ts'
import type { TemplateGetter } from './callbacks.ts'
import { createMatcher, type Matcher } from './globs.ts'
import type { LocaleOptions } from './types.ts'

type Switch = 'llmsTxt' | 'llmsFullTxt' | 'llmsPageTxt' | 'aliases' | 'tags' | 'discovery'
type Defaulted = Switch | 'llmsTxtTemplate' | 'versions' | 'maxIndexChars' | 'descriptionLength' | 'fullFormat'

const DEFAULTS: Required<Pick<LocaleOptions, Defaulted>> = {
  llmsTxt: true,
  llmsFullTxt: true,
  llmsPageTxt: true,
  aliases: true,
  tags: false,
  discovery: true,
  llmsTxtTemplate: DEFAULT_TEMPLATE,
  versions: 'default',
  maxIndexChars: 50_000,
  descriptionLength: 160,
  fullFormat: 'frontmatter',
}

/** Pages that globs choose, under a name: a section or a bundle. */
export interface Topic {
  title: string
  description?: string
  match: Matcher
}

/** The options of one locale, with defaults filled in and globs compiled. */
export interface Settings
  extends Required<Pick<LocaleOptions, Defaulted>>,
    Pick<LocaleOptions, 'title' | 'description' | 'details' | 'filter' | 'frontmatter' | 'links' | 'copyButton'> {
  getters: Record<string, TemplateGetter | undefined>
  labels: Labels
  exclude: Matcher
  optional: Matcher
  sections: Topic[]
  bundles: boolean | Topic[]
  converter(): Converter
}

/** A locale's own option replaces the site's. Only getters and labels are merged, name by name. */
export async function resolveSettings(run: Run, path: string, own: LocaleOptions = {}): Promise<Settings> {
  const options = { ...DEFAULTS, ...defined(run.options), ...defined(own) }
  const topic = async (title: string, match: string | string[], description?: string) => ({
    title,
    description,
    match: await createMatcher(match, path),
  })
  const shared = defined(run.options.llmsTxtTemplateGetter)
  for (const name of ['title', 'description', 'details'] as const) if (own[name] !== undefined) delete shared[name]
  const { bundles = false, sections = [], selectors, handlers, remarkPlugins, stripHTML } = options
  let converter: Converter | undefined
  return {
    ...options,
    getters: { ...shared, ...defined(own.llmsTxtTemplateGetter) },
    labels: { ...DEFAULT_LABELS, ...defined(run.options.labels), ...defined(own.labels) },
    exclude: await createMatcher(options.exclude, path),
    optional: await createMatcher(options.optional, path),
    sections: await Promise.all(sections.map((each) => topic(each.title, each.match, each.description))),
    bundles: Array.isArray(bundles)
      ? await Promise.all(bundles.map((each) => topic(each.name, each.match, each.description)))
      : bundles,
    converter() {
      converter ??= createConverter({
        selectors,
        handlers,
        remarkPlugins,
        stripHTML,
        stockTitles: run.site.stockTitles,
      })
      return converter
    },
  }
}

function defined<T extends object>(fields: T | undefined): T {
  return Object.fromEntries(Object.entries(fields ?? {}).filter(([, value]) => value !== undefined)) as T
}
