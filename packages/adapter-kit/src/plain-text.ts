import { parseHtml, rawText } from '@pagetwin/markdown'

/** The text of a label that the host shows as HTML, such as `Setup <span class="new">new</span>`. */
export function plainText(html: string): string {
  return rawText(parseHtml(String(html)))
    .replace(/\s+/g, ' ')
    .trim()
}
