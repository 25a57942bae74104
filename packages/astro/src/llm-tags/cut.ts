import { PagetwinError } from '@pagetwin/core'
import { type HtmlTag, scanTags } from './scan.ts'

/**
 * Cuts out all that stands between each `<name>` and its `</name>`. Markdown can put the two in different paragraphs,
 * so the tags between them that pair with one outside stay.
 */
export function cutElements(html: string, name: string, page: string): { html: string; cuts: string[] } {
  const cuts: string[] = []
  let kept = ''
  let done = 0
  let depth = 0
  let unpaired: HtmlTag[] = []
  const fail = (fault: string) =>
    new PagetwinError('site', `${page}: ${fault}. To show the tag itself, put it in backticks.`)

  for (const tag of scanTags(html)) {
    if (tag.isEmpty) continue
    if (tag.name !== name) {
      const last = unpaired.at(-1)
      if (tag.isClosing && last?.name === tag.name && !last.isClosing) unpaired.pop()
      else if (depth > 0) unpaired.push(tag)
    } else if (!tag.isClosing) {
      if (depth++ > 0) continue
      kept += html.slice(done, tag.start)
      done = tag.start
    } else if (depth === 0) throw fail(`</${name}> closes nothing`)
    else if (--depth === 0) {
      cuts.push(html.slice(done, tag.end))
      kept += unpaired.map(({ start, end }) => html.slice(start, end)).join('') + GAP
      done = tag.end
      unpaired = []
    }
  }
  if (depth > 0) throw fail(`<${name}> is never closed`)
  return { html: (kept + html.slice(done)).replace(EMPTIED, ''), cuts }
}

/** Marks the place of a cut, until the paragraphs and list items that it has emptied are gone. */
const GAP = '<!--pagetwin-gap-->'
const EMPTIED = new RegExp(`(?:<p></p>\\s*)?<(p|li)>\\s*${GAP}\\s*</\\1>|${GAP}`, 'g')
