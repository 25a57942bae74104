import { Parser } from 'htmlparser2'

/** The text of a label that the host shows as HTML, such as `Setup <span class="new">new</span>`. */
export function plainText(html: string): string {
  let text = ''
  new Parser({ ontext: (part) => (text += part) }).end(String(html))
  return text.replace(/\s+/g, ' ').trim()
}
