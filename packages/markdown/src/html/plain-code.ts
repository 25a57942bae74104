// A highlighter's tags are most of a docs page, and a native search drops them far faster than they are parsed. What
// these patterns miss is read by the rules, to the same result.

/** In order. The text in a span has no bare `&`, which could join the next one's text into an entity. */
const SHORTCUTS: [sign: string, pattern: RegExp, replacement: string][] = [
  [
    '<span ',
    /<span (?:style="(?:color:|--shiki|--0)(?![^"]*(?:user-select|display))[^"]*"|class="token [^"]*"(?: style="(?![^"]*none)[^"]*")?)>([^<&]*(?:&#?\w+;[^<&]*)*)<\/span>/g,
    '$1',
  ],
  // A line with no mark on it: Shiki's, Prism's under React, and Expressive Code's.
  ['class="line"', /(?<=\n|<code>)<span class="line">([^<\n]*)<\/span>(?=\n)/g, '$1'],
  ['token-line', /<div class="token-line"(?: style="color:[^"]*")?>([^<\n]*)<br\/?><\/div>/g, '$1\n'],
  [
    'ec-line',
    /<div class="ec-line"><div class="code">(?:<span class="indent">([ \t]*)<\/span>)?([^<\n]+)<\/div><\/div>/g,
    '$1$2\n',
  ],
]

/** The same page, without the tags inside `<pre>` that say nothing about its code. */
export function withPlainCode(html: string): string {
  let result = ''
  let done = 0
  for (let start = html.indexOf('<pre'); start >= 0; start = html.indexOf('<pre', done)) {
    const end = html.indexOf('</pre>', start)
    if (end < 0) break
    let code = html.slice(start, end)
    // A line's label is given with the line's number, so a block that has one keeps every line.
    if (!code.includes('--tmLabel')) {
      for (const { 0: sign, 1: pattern, 2: replacement } of SHORTCUTS) {
        if (code.includes(sign)) code = code.replace(pattern, replacement)
      }
    }
    result += html.slice(done, start) + code
    done = end
  }
  return result + html.slice(done)
}
