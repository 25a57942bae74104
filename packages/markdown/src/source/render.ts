import MarkdownIt from 'markdown-it'
// @ts-expect-error The plugin ships no types.
import footnotes from 'markdown-it-footnote'
import { assertDepth, MAX_DEPTH } from '../limits.ts'
import { components } from './components.ts'
import { containers } from './containers.ts'
import { fences } from './fences.ts'
import { math } from './math.ts'
import { mdx } from './mdx.ts'

type Parser = InstanceType<typeof MarkdownIt>

const parsers = new Map<boolean, Parser>()

/** Renders Markdown source as HTML, so that one set of rules converts pages of both kinds. */
export function renderSource(markdown: string, isMdx: boolean): string {
  const parser = parsers.get(isMdx) ?? createParser(isMdx)
  parsers.set(isMdx, parser)
  const env = {}
  const tokens = parser.parse(markdown, env)
  for (const [at, token] of tokens.entries()) {
    // Past its own limit the parser drops content without a word.
    assertDepth(token.level + 1)
    if (token.type === 'heading_open') dropHeadingId(tokens[at + 1]?.children?.at(-1))
  }
  return parser.renderer.render(tokens, parser.options, env)
}

function dropHeadingId(last: { type: string; content: string } | undefined): void {
  if (last?.type === 'text') last.content = last.content.replace(/ ?\{#[^\s{}]+\}$/, '')
}

function createParser(isMdx: boolean): Parser {
  const parser = new MarkdownIt({ html: true, maxNesting: MAX_DEPTH + 2 })
  // Links stay as they were written; the page's resolver encodes them.
  parser.validateLink = () => true
  parser.normalizeLink = (url) => url
  parser.normalizeLinkText = (text) => text
  parser.use(footnotes).use(fences).use(math).use(containers).use(components)
  return isMdx ? parser.use(mdx) : parser
}
