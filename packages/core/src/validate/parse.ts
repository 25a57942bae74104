import { type Block, blocksOf } from './blocks.ts'
import { leadingLink, urlsIn } from './link.ts'

/** A `- [title](url): description` line under an H2. */
export interface IndexLink {
  line: number
  title: string
  url: string
  description: string
}

/** An H2 and its list. */
export interface IndexSection {
  line: number
  title: string
  links: IndexLink[]
  /** List items that are not links. */
  strays: Block[]
}

/** What an llms.txt holds, whether or not it is well-formed. */
export interface ParsedIndex {
  blocks: Block[]
  sections: IndexSection[]
  /** The links of all sections. */
  links: IndexLink[]
  /** Links in the summary, the details and other prose. */
  mentions: Pick<IndexLink, 'line' | 'url'>[]
}

/** Reads an llms.txt. It never throws. */
export function parseIndex(text: string): ParsedIndex {
  const index: ParsedIndex = { blocks: blocksOf(text), sections: [], links: [], mentions: [] }
  for (const block of index.blocks) {
    const { line, kind } = block
    const section = index.sections.at(-1)
    if (block.depth === 2) index.sections.push({ line, title: block.text, links: [], strays: [] })
    else if (kind === 'item' && section) addItem(section, block)
    else if (kind !== 'other') for (const url of urlsIn(block.text)) index.mentions.push({ line, url })
  }
  index.links = index.sections.flatMap(({ links }) => links)
  return index
}

function addItem(section: IndexSection, item: Block): void {
  const link = leadingLink(item.text)
  if (!link) section.strays.push(item)
  else {
    const description = link.rest.replace(/^\s*[:：–—-]?/, '').trim()
    section.links.push({ line: item.line, title: link.title, url: link.url, description })
  }
}
