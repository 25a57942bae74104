import { fenced, markSource } from './render-marks.ts'
import type { MarkdownIt, RenderRule, Token } from './types.ts'

/** vitepress-plugin-tabs renders the first panel alone, so each of the others is followed by a mark of its source. */
export function markClosedTabs(md: MarkdownIt): void {
  // By token, because later rules may replace the list.
  const sources = new WeakMap<Token, string[]>()
  let isWrapped = false

  md.core.ruler.before('inline', 'pagetwin_tabs', ({ src, tokens }) => {
    const render = md.renderer.rules.tab_close as RenderRule | undefined
    if (!render) return
    const ends = tokens.filter(({ type }) => type === 'tab_close')
    if (!ends.length) return
    const sourceLines = src.split('\n')
    for (const end of ends) sources.set(end, sourceLines)
    if (isWrapped) return
    isWrapped = true
    const marked: RenderRule = (all, index, ...rest) => {
      const html = render(all, index, ...rest)
      const lines = sources.get(all[index] as Token)
      return lines && html.includes('</PluginTabsTab>') ? html + markOf(all, index, lines) : html
    }
    md.renderer.rules.tab_close = marked
  })
}

function markOf(tokens: Token[], closeAt: number, lines: string[]): string {
  let openAt = closeAt - 1
  while (openAt > 0 && tokens[openAt]?.level !== tokens[closeAt]?.level) openAt--
  if (tokens[openAt - 1]?.type !== 'tab_close') return ''
  const [labelLine = 0, lastLine = 0] = tokens[openAt]?.map ?? []
  // The list items and quotes around the tabs.
  const margin = new RegExp(`^[ \\t>]{0,${lines[labelLine]?.indexOf('=')}}`)
  const body = lines.slice(labelLine + 1, lastLine + 1).map((line) => line.replace(margin, ''))

  // By now, VitePress has read each imported snippet into its token.
  for (const { type, map, info, content } of tokens.slice(openAt, closeAt)) {
    const at = (map?.[0] ?? 0) - labelLine - 1
    const indent = type === 'fence' ? /^[ \t>]*(?=<<<)/.exec(body[at] ?? '')?.[0] : undefined
    if (indent !== undefined) body[at] = fenced(/^[\w+#-]*/.exec(info)?.[0] ?? '', content).replace(/^/gm, indent)
  }
  return markSource(body.join('\n'))
}
