/** An inline link, and the text that follows it. */
export interface InlineLink {
  title: string
  url: string
  rest: string
}

/** Reads the `[title](url)` that `text` starts with. */
export function leadingLink(text: string): InlineLink | undefined {
  const titleEnd = closing(text, 0, '[', ']')
  if (titleEnd < 0) return undefined
  // A URL in angle brackets may hold any round ones.
  const isWrapped = text.startsWith('(<', titleEnd + 1)
  const end = isWrapped ? text.indexOf(')', text.indexOf('>', titleEnd) >>> 0) : closing(text, titleEnd + 1, '(', ')')
  if (end < 0) return undefined
  const target = text
    .slice(titleEnd + 2, end)
    .trim()
    .replace(/\s(?:"[^"]*"|'[^']*')$/, '')
    .trim()
  const url = isWrapped ? target.slice(1, -1).replaceAll(' ', '%20') : target
  return {
    title: text.slice(1, titleEnd),
    url: url.replace(/\\([!-/:-@[-`{-~])/g, '$1').replaceAll('&amp;', '&'),
    rest: text.slice(end + 1),
  }
}

/** The URLs of the links in a paragraph, outside code. */
export function urlsIn(text: string): string[] {
  const prose = text.includes('](') ? text.replace(/`[^`]*`/g, '') : ''
  return [...prose.matchAll(/(?<!\\)\]\(([^\s()<>]+)\)/g)].map(([, url = '']) => url)
}

/** Where the bracket at `start` is closed, or -1. */
function closing(text: string, start: number, open: string, close: string): number {
  if (text[start] !== open) return -1
  let depth = 0
  for (let at = start; at < text.length; at++) {
    const character = text[at]
    if (character === '\\') at++
    else if (character === open) depth++
    else if (character === close && --depth === 0) return at
  }
  return -1
}
