import type { MarkdownIt } from 'markdown-it'
import { INTERRUPTS, lineAt, pushHtml } from './line.ts'

const FENCE = /^:{3,}[ \t]*(?:([A-Za-z][\w-]*)(?:\[(.*)\])?(?:\{.*\})?[ \t]*(.*))?$/
const CALLOUT = /^(note|info|tip|hint|important|warning|attention|caution|danger|error)$/i

/** The `:::` containers that most docs hosts share. A callout becomes one; any other keeps its title and content. */
export function containers(parser: MarkdownIt): void {
  parser.block.ruler.before(
    'fence',
    'container',
    (state, start, _end, isSilent) => {
      const match = FENCE.exec(lineAt(state, start).trimEnd())
      if (!match || isSilent) return Boolean(match)
      const [, name, bracketed, trailing] = match
      // An element of its own, so that a missing or a spare `:::` cannot close an author's `<div>`.
      if (!name) return pushHtml(state, '<p></p></md-container>', start + 1)
      const title = parser.renderInline(bracketed ?? trailing ?? '')
      const html = CALLOUT.test(name)
        ? `<md-container class="admonition ${name.toLowerCase()}"><p class="admonition-title">${title}</p>`
        : `<md-container><summary>${title}</summary>`
      return pushHtml(state, html, start + 1)
    },
    INTERRUPTS,
  )
}
