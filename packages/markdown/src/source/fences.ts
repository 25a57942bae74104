import type { MarkdownIt } from 'markdown-it'

const TITLE = /\b(?:title|filename)=(?:"([^"]*)"|'([^']*)')|(?:^|\s)\[([^\]]+)\]/

/** Keeps a fence's language and title, and drops what only a highlighter reads, such as `{1,3}`. */
export function fences(parser: MarkdownIt): void {
  const { escapeHtml, unescapeAll } = parser.utils
  parser.renderer.rules.fence = (tokens, at) => {
    const info = unescapeAll(tokens[at]?.info ?? '').trim()
    const language = /^\{?\.?([^\s{}:[=]+)(?![^\s{]*=)/.exec(info)?.[1] ?? ''
    const title = TITLE.exec(info)?.slice(1).find(Boolean) ?? ''
    const attributes = `data-language="${escapeHtml(language)}" data-title="${escapeHtml(title)}"`
    return `<pre ${attributes}><code>${escapeHtml(tokens[at]?.content ?? '')}</code></pre>\n`
  }
}
