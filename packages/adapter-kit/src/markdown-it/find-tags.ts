import type { MarkdownIt, Token } from './types.ts'

/** An opening or closing `llm-only` or `llm-exclude` tag. */
export interface Tag {
  name: string
  isClosing: boolean
  start: number
  end: number
  /** Where the paragraph, or other block, that holds the tag starts. */
  blockStart: number
}

const TAG = /<(?<slash>\/?)(?<name>llm-only|llm-exclude)(?:[ \t][^<>\n]*)?(?<!\/)>/gi
const CODE_SPAN = /(?<!`)(?<ticks>`+)(?!`)[\s\S]*?(?<!`)\k<ticks>(?!`)/
const RAW_HTML = /<!--[\s\S]*?-->|<(?<raw>code|pre|script|style|textarea)[\s>][\s\S]*?<\/\k<raw>>/
const TAG_OR_LITERAL = new RegExp([/\\./, CODE_SPAN, RAW_HTML, TAG].map((part) => part.source).join('|'), 'gi')
const LONE_TAG = new RegExp(String.raw`(?<=^[ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)*)${TAG.source}[ \t]*$`, 'gim')
const LITERAL_BLOCKS = new Set(['fence', 'code_block', 'math_block'])

/** The tags of a page that are not shown as code. The host's own parser says where its blocks are. */
export function findTags(source: string, md: MarkdownIt, env: object | undefined): Tag[] {
  const lineStarts = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)]
  const blocks = [...readBlocks(source, md, env)].sort(([a], [b]) => a - b)
  return blocks.flatMap(([line, isLiteral], at) => {
    if (isLiteral) return []
    const blockStart = lineStarts[line] ?? source.length
    const text = source.slice(blockStart, lineStarts[blocks[at + 1]?.[0] ?? -1])
    return [...text.matchAll(TAG_OR_LITERAL)].flatMap(({ 0: whole, index, groups }) => {
      if (!groups?.name) return []
      const start = blockStart + index
      return {
        name: groups.name.toLowerCase(),
        isClosing: !!groups.slash,
        start,
        end: start + whole.length,
        blockStart,
      }
    })
  })
}

/** Each line that starts a block → whether the block is literal text. */
function readBlocks(source: string, md: MarkdownIt, env: object | undefined): Map<number, boolean> {
  // As HTML, a tag would swallow the fence on its next line. A heading takes one line, and a word none.
  const neutral = source.replace(LONE_TAG, '# x').replace(TAG, 'x')
  const tokens: Token[] = []
  md.block.parse(neutral, md, { ...env, references: {}, footnotes: undefined }, tokens)
  const blocks = new Map([[0, false]])
  for (const { type, map } of tokens) {
    if (!map) continue
    const isLiteral = LITERAL_BLOCKS.has(type)
    blocks.set(map[0], isLiteral)
    if (isLiteral) blocks.set(map[1], false)
  }
  return blocks
}
