import { writeWithSpots } from './anchors/spots.ts'
import { targetsOf } from './anchors/targets.ts'
import type { EarlyPages } from './early.ts'
import { assertSize, assertTextSize } from './limits.ts'
import { lossWarnings } from './loss.ts'
import { PageFile, Pipelines } from './pipeline.ts'
import { normalizeText } from './read/decode.ts'
import { rulesFor } from './rules.ts'
import { plainText } from './tree/phrasing.ts'
import { excerptOf, titleOf } from './tree/title.ts'
import type { Converter, ConverterOptions } from './types.ts'
import { withHeadingsMoved } from './write/index.ts'

/** Compiles the rules for one site. It throws a `CallbackError` for a selector that does not parse. */
export function createConverter(options: ConverterOptions = {}, early?: EarlyPages): Converter {
  const rules = rulesFor(options)
  const pipelines = new Pipelines(options.remarkPlugins ?? [])
  return {
    async convert(page) {
      const input = page.html ?? page.markdown ?? ''
      if (page.decode) assertSize(input.length)
      else assertTextSize(input)
      const file = new PageFile(normalizeText(input), page, { rules, options, page, resolveUrl: page.resolveUrl })
      if (page.decode) file.early = early?.take(input, options)
      const { tree, write } = await pipelines.run(file)
      const { markdown, spots } = writeWithSpots(targetsOf(tree, file.html ?? String(file)), () => write(tree.children))

      const title = titleOf(tree)
      const body = tree.children.filter((node) => node !== title)
      const messages = file.messages.map(({ line, reason }) => (line ? `line ${line}: ${reason}` : reason))
      return {
        markdown,
        spots,
        title: (title && plainText(title.children)) || undefined,
        excerpt: excerptOf(tree),
        isEmpty: body.every((node) => file.audit?.notes?.has(node)),
        theme: file.html?.root.theme?.name,
        warnings: [...(file.html ? lossWarnings(file.html) : file.warnings), ...messages],
        messages,
        audit: file.audit && { ...file.audit, notes: undefined },
        tree,
        body: (levels) => write(withHeadingsMoved(body, levels)),
      }
    },
  }
}
