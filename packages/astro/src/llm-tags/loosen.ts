import { findTags, type MarkdownIt } from '@pagetwin/adapter-kit'
import type { AstroConfig } from '../types.ts'

const QUOTE_AND_LIST_MARKS = /^(?:[ \t>]|(?:[-+*]|\d+[.)])[ \t])*$/
const wrapped = new WeakSet<object>()

/**
 * In a `.md` file, a tag on a line of its own makes raw HTML of the lines below it. Blank lines around the tag let
 * Astro read them as the Markdown that they are. MDX needs none.
 */
export function loosenTagsInMarkdown({ markdown: { processor } }: AstroConfig): void {
  if (!processor || wrapped.has(processor)) return
  wrapped.add(processor)
  const createRenderer = processor.createRenderer.bind(processor)
  processor.createRenderer = async (settings) => {
    const renderer = await createRenderer(settings)
    return {
      ...renderer,
      render: async (source, options) =>
        renderer.render(source.includes('<llm-') ? await loosen(source) : source, options),
    }
  }
}

async function loosen(markdown: string): Promise<string> {
  const { default: markdownIt } = await import('markdown-it')
  const source = `${markdown.replaceAll('\r\n', '\n')}\n`
  const parser: object = markdownIt({ html: true })
  let result = ''
  let done = 0
  for (const { start, end } of findTags(source, parser as MarkdownIt, undefined)) {
    const lineStart = source.lastIndexOf('\n', start) + 1
    const lineEnd = source.indexOf('\n', end)
    const before = source.slice(lineStart, start)
    if (!QUOTE_AND_LIST_MARKS.test(before) || source.slice(end, lineEnd).trim()) continue
    const blank = before.replace(/[^>\t]/g, ' ')
    result += `${source.slice(done, lineStart)}${blank}\n${source.slice(lineStart, lineEnd)}\n${blank}`
    done = lineEnd
  }
  return result + source.slice(done)
}
