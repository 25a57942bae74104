import type { Catalog } from './pages/catalog.ts'
import { nameOf } from './pages/entry.ts'
import type { ReportFile } from './report.ts'
import type { Run } from './run.ts'
import { size } from './summary.ts'
import { NO_ORIGIN, parseUrl } from './urls/addresses.ts'
import { type Finding, parseIndex, validate } from './validate/index.ts'

/** Agents cut a longer file off without a word. */
const MAX_FULL_BYTES = 500_000

/** What a run has written. */
export interface Written {
  files: ReportFile[]
  /** Whether this run wrote a file at a path. */
  has(path: string): boolean
  read(path: string): string
}

/** Checks a run's own output, and adds what it finds to the warnings. */
export function checkOutput(run: Run, catalog: Catalog, written: Written): void {
  const exists = (path: string) => written.has(path) || run.storage.has(path)
  const leadsNowhere = linkTest(run, catalog, exists)
  for (const { kind, path, bytes } of written.files) {
    if (kind === 'index') checkIndex(run, path, written.read(path), leadsNowhere)
    if (kind === 'full' && bytes > MAX_FULL_BYTES && !hasBundles(written.files, path)) {
      run.warn(
        `${path} is ${size(bytes)}, more than many agents read. Set the bundles option to offer it by topic too.`,
      )
    }
  }
  for (const entry of catalog.entries) {
    const twin = entry.isLinked && !entry.leftOut && entry.twin && run.addresses.path(entry.twin)
    if (twin && !exists(twin)) run.warn(`${nameOf(entry)}: other pages link to its twin ${twin}, which is missing.`)
  }
  noteUnmatched(run, catalog)
}

/** A section or a bundle that is empty in every locale is not written, and most likely has a typo in its glob. */
function noteUnmatched(run: Run, { locales, entries }: Catalog): void {
  const isMatched = new Map<string, boolean>()
  for (const locale of locales) {
    const { sections, bundles } = locale.settings
    const pages = entries.filter((entry) => entry.locale === locale && !entry.leftOut)
    if (!pages.length) continue
    for (const [kind, topics] of [
      ['section', sections],
      ['bundle', Array.isArray(bundles) ? bundles : []],
    ] as const) {
      for (const { title, match } of topics) {
        const name = `${kind} "${title}"`
        isMatched.set(name, isMatched.get(name) || pages.some(({ route }) => match(route) >= 0))
      }
    }
  }
  for (const [name, found] of isMatched) if (!found) run.notes.push(`The ${name} matches no page.`)
}

const hasBundles = (files: ReportFile[], full: string) =>
  files.some(({ kind, path }) => kind === 'bundle' && path.startsWith(full.replace(/-full\.txt$/, '/')))

/** One warning for each rule that an index breaks, however many lines break it. */
function checkIndex(run: Run, path: string, text: string, leadsNowhere: (url: string) => boolean): void {
  const { links, mentions } = parseIndex(text)
  const dead = [...mentions, ...links].filter(({ url }) => leadsNowhere(url))
  const findings = [
    ...validate(text).filter((finding) => finding.severity !== 'info' && !isChosen(run, finding)),
    ...dead.map(({ line, url }) => ({
      line,
      rule: 'dead-link',
      message: `${url} leads nowhere.`,
      fix: 'Mend or remove the link.',
    })),
  ]
  for (const rule of new Set(findings.map((finding) => finding.rule))) {
    const [first, ...others] = findings.filter((finding) => finding.rule === rule)
    const more = others.length ? `, and ${others.length} more like it` : ''
    if (first) run.warn(`${path}:${first.line}: ${first.message} ${first.fix} (${rule}${more})`)
  }
}

/** A finding that follows from the options, or that has its own warning already. */
function isChosen({ addresses, options }: Run, { rule }: Finding): boolean {
  if (rule === 'relative-link') return !addresses.origin
  if (rule === 'http-link') return addresses.origin.startsWith('http:')
  const limits = [options, ...Object.values(options.locales ?? {})].map((each) => each?.maxIndexChars ?? 0)
  return rule === 'too-long' && Math.max(...limits) > 50_000
}

/** Only links into this run's part of the site can be judged. */
function linkTest({ addresses }: Run, catalog: Catalog, exists: (path: string) => boolean) {
  const foreign = new Set(catalog.entries.flatMap(({ linkUrl }) => linkUrl ?? []))
  const builtElsewhere = catalog.locales.filter(({ url, path }) => url && path.length > addresses.root.length)
  return (link: string): boolean => {
    const url = foreign.has(link)
      ? undefined
      : parseUrl(link, /^\/(?!\/)/.test(link) ? addresses.origin || NO_ORIGIN : undefined)
    const route = url && addresses.isOwn(url) ? addresses.route(url.pathname) : undefined
    if (!url || route === undefined || exists(addresses.path(route))) return false
    if (builtElsewhere.some((locale) => route.startsWith(locale.path) || link.startsWith(locale.url ?? '')))
      return false
    return /\.(md|txt)$/.test(route) || !catalog.atUrl(url)
  }
}
