// A highlighter's spans are most of a docs page's tags, and a native search drops them far faster than they are parsed.

/** A span with a bare `&` stays, or it could join the next one's text into an entity. */
const COLOUR_SPAN =
  /<span (?:style="(?:color:|--shiki|--0)(?![^"]*(?:user-select|display))[^"]*"|class="token [^"]*"(?: style="color:[^"]*")?)>([^<&]*(?:&#?\w+;[^<&]*)*)<\/span>/g

/** A line with no mark on it, between two line breaks that already say where it starts and ends. */
const PLAIN_LINE = /(?<=\n|<code>)<span class="line">([^<\n]*)<\/span>(?=\n)/g

/** The same page, without the tags inside `<pre>` that say nothing about its code. */
export function withPlainCode(html: string): string {
  let result = ''
  let done = 0
  for (let start = html.indexOf('<pre'); start >= 0; start = html.indexOf('<pre', done)) {
    const end = html.indexOf('</pre>', start)
    if (end < 0) break
    result += html.slice(done, start) + html.slice(start, end).replace(COLOUR_SPAN, '$1').replace(PLAIN_LINE, '$1')
    done = end
  }
  return result + html.slice(done)
}
