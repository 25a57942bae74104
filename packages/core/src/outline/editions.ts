import type { Catalog } from '../pages/catalog.ts'
import type { Entry } from '../pages/entry.ts'
import type { Locale } from '../pages/locales.ts'
import type { Run } from '../run.ts'
import { uniqueSlug } from '../text/plain.ts'
import { asFolder, bareRoute } from '../urls/route.ts'
import { outline, pagesOf, type Section } from './outline.ts'

/** The pages that share an index and a full file: one version of the docs in one locale. */
export interface Edition {
  /** The folder of its index. */
  path: string
  locale: Locale
  /** The label of a further version. */
  version?: string
  sections: Section[]
  /** In the index's order. */
  entries: Entry[]
  home?: Entry
}

/** The site's editions. The first is at the root, where there is always one. */
export function planEditions(run: Run, catalog: Catalog): Edition[] {
  const { root } = run.addresses
  const editions = catalog.locales.flatMap((locale) => editionsOf(run, catalog, locale))
  if (editions[0]?.path === root) return editions

  // With no pages at the root, a single edition is repeated there, and several are listed there.
  const [only, another] = editions.filter(({ version }) => !version)
  if (!only || another) return [{ path: root, locale: catalog.locales[0], sections: [], entries: [] }, ...editions]
  return [{ ...only, path: root }, ...editions.filter((each) => each !== only || !run.hooks.isRootOnly)]
}

function editionsOf(run: Run, catalog: Catalog, locale: Locale): Edition[] {
  const byVersion = new Map<string | undefined, Entry[]>([[undefined, []]])
  for (const { path } of run.site.versions ?? []) byVersion.set(asFolder(path), [])
  for (const entry of catalog.entries) {
    if (entry.locale !== locale || entry.leftOut || entry.isFallback) continue
    if (!byVersion.has(entry.version)) byVersion.set(entry.version, [])
    byVersion.get(entry.version)?.push(entry)
  }
  return [...byVersion]
    .filter(([, entries]) => entries.length)
    .map(([folder, entries]) => {
      const version = folder && versionLabel(run, folder)
      const path = version && folder === locale.path ? `${folder}${uniqueSlug(version, new Set())}/` : folder
      const sections = outline(run, catalog, locale, folder ?? locale.path, entries)
      const home = entries.find(({ route }) => `${bareRoute(route)}/` === locale.path)
      const ordered = sections.flatMap(({ items }) => pagesOf(items))
      return { path: path ?? locale.path, locale, version, sections, entries: ordered, home }
    })
}

function versionLabel({ site }: Run, folder: string): string {
  return site.versions?.find(({ path }) => asFolder(path) === folder)?.label || folder.split('/').at(-2) || folder
}

/** The route of the index that a page points its readers to: its edition's, else the nearest that is written. */
export function indexRouteOf(editions: Edition[], entry: Entry): string | undefined {
  const written = editions.filter(({ locale }) => locale.settings.llmsTxt)
  const own = written.filter(({ locale }) => locale === entry.locale)
  const edition = own.findLast(({ entries }) => entries[0]?.version === entry.version) ?? own[0] ?? written[0]
  return edition && `${edition.path}llms.txt`
}

export const tokensOf = (entries: Entry[]): number => entries.reduce((sum, { tokens = 0 }) => sum + tokens, 0)
