// A highlighter's tags are most of a docs page, and a native search drops them far faster than they are parsed. What
// these patterns miss is read by the rules, to the same result.

/**
 * Spans of only text that have these attributes.
 * A bare `&` or `<`, in one or before it, could join the next text into an entity or a tag.
 */
const tokensWith = ({ source }: RegExp): RegExp =>
  new RegExp(String.raw`<span (?<!(?:<\/?\w*|&[#\w]*)<span )(?:${source})>([^<&]*(?:&#?\w+;[^<&]*)*)<\/span>`, 'g')

/** In order. */
const SHORTCUTS: [sign: string, pattern: RegExp, replacement: string][] = [
  [
    '<span ',
    tokensWith(
      /style="(?:color:|--shiki|--0)(?![^"]*(?:user-select|display))[^"]*"|class="token [^"]*"(?: style="(?![^"]*none)[^"]*")?/,
    ),
    '$1',
  ],
  // Pygments starts with an empty span. Prompts, comments and the tokens that tell a language stay, for the rules.
  ['<span></span>', tokensWith(/class="(?:[knopw]|kc|m[fi]|n[bn]|ow|s[12i]?)"/), '$1'],
  // A line with no mark on it: Shiki's, Prism's under React, and Expressive Code's.
  ['class="line"', /(?<=\n|<code>)<span class="line">([^<\n]*)<\/span>(?=\n)/g, '$1'],
  ['token-line', /<div class="token-line"(?: style="color:[^"]*")?>([^<\n]*)<br\/?><\/div>/g, '$1\n'],
  [
    'ec-line',
    /<div class="ec-line"><div class="code">(?:<span class="indent">([ \t]*)<\/span>)?([^<\n]+)<\/div><\/div>/g,
    '$1$2\n',
  ],
]

/** Next to any other markup, what looks like a span may be part of a comment, an attribute or raw text. */
const OTHER_MARKUP = /<(?!\/?(?:span|div|code|br|a)(?: [\w-]+(?:="[^"<]*")?)*\/?>|!--[[\]]?-->)/

/** The content of a `<pre>` without the tags that say nothing about its code, if it is safe to drop them. */
export function plainCode(html: string): string | undefined {
  // A label, an error or a type is given with its line's number, so a block that has one keeps every line.
  if (/--tmLabel|twoslash-(?:meta-line|tag-line|query)|data-md-query/.test(html)) return undefined
  let code = html
  for (const [sign, pattern, replacement] of SHORTCUTS)
    if (code.includes(sign)) code = code.replace(pattern, replacement)
  return OTHER_MARKUP.test(code) ? undefined : code
}
