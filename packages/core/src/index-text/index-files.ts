import { callOption } from '../errors.ts'
import type { OutFile } from '../files.ts'
import type { Edition } from '../outline/editions.ts'
import { type Item, OPTIONAL, pagesOf, type Section } from '../outline/outline.ts'
import type { Run } from '../run.ts'
import { getterArguments, type Head } from './head.ts'
import { tocText } from './lines.ts'
import { type Part, splitIndex } from './split.ts'
import { checkTemplate, fillTemplate } from './template.ts'

/** What an index links to besides its pages. */
export interface FurtherLinks {
  indexes: Item[]
  bundles: Item[]
}

/** An edition's index, after its section indexes if it is too long for one file. */
export function indexFiles(run: Run, edition: Edition, head: Head, further: FurtherLinks): OutFile[] {
  const { llmsTxtTemplate: template, getters, labels, maxIndexChars } = edition.locale.settings
  const route = `${edition.path}llms.txt`
  const file = (text: string): OutFile => ({ route, kind: 'index', pages: edition.entries.length, content: () => text })
  const { indexText } = run.hooks
  if (indexText) return [file(callOption('llmsTxtTemplate', route, () => indexText(...getterArguments(run, edition))))]

  checkTemplate(`llmsTxtTemplate, for ${route},`, template, Object.keys(getters))
  const values = new Map([
    ['title', head.title],
    ['description', head.summary && `> ${head.summary}`],
    ['details', head.details],
  ])
  const fill = (sections: Section[]) => {
    const toc = () => tocText(run, withFurtherLinks(edition, sections, further))
    return fillTemplate(template, (name) => values.get(name) ?? head.custom(name) ?? toc())
  }

  const canSplit = getters.toc === undefined && /(?<!\{)\{toc\}/.test(template) && edition.entries.length > 0
  // Every line is longer than this, so a big site's whole index need never be built.
  const whole = canSplit && edition.entries.length * 10 > maxIndexChars ? undefined : fill(edition.sections)
  if (whole !== undefined && (whole.length <= maxIndexChars || !canSplit)) return [file(whole)]

  const rootOf = (parts: Part[]) => {
    const items = (isOptional: boolean) =>
      parts.filter((part) => part.isOptional === isOptional).map(({ item }) => item)
    return fill([
      { title: labels.sections, items: items(false) },
      { title: OPTIONAL, items: items(true) },
    ])
  }
  let parts = splitIndex(run, edition, head, false)
  if (rootOf(parts).length > maxIndexChars) parts = splitIndex(run, edition, head, true)
  return [...parts.map(partFile), file(rootOf(parts))]
}

function partFile({ route, sections, text }: Part): OutFile {
  return { route, kind: 'index', pages: pagesOf(sections.flatMap(({ items }) => items)).length, content: text }
}

function withFurtherLinks({ locale, entries }: Edition, own: Section[], { indexes, bundles }: FurtherLinks): Section[] {
  const { labels } = locale.settings
  const sections = [...own]
  const add = (title: string, items: Item[]) => {
    const at = sections.findIndex((section) => section.title.toLowerCase() === title.toLowerCase())
    const found = sections[at]
    if (found) sections[at] = { ...found, items: [...found.items, ...items] }
    else sections.splice(sections.length - Number(sections.at(-1)?.title === OPTIONAL), 0, { title, items })
  }
  add(labels.bundles, bundles)
  // An index that held nothing but optional links would tell a reader in a hurry that there is nothing to read.
  add(entries.length ? OPTIONAL : labels.languages, indexes)
  return sections.filter(({ items }) => items.length)
}
