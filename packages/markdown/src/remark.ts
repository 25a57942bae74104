import type { Nodes, Root, RootContent } from 'mdast'
import { type Options, toMarkdown } from 'mdast-util-to-markdown'
import { type PluggableList, unified } from 'unified'
import { CallbackError } from './errors.ts'
import { writeMarkdown } from './write/blocks.ts'
import type { Fallback } from './write/inline.ts'

/** A user's remark plugins, ready to run. */
export interface Plugins {
  run(tree: Root, path: string | undefined): Promise<Root>
  /** Writes the node types that the plugins bring, with the extensions that they registered. */
  fallback: Fallback
}

const OUR_TYPES = ['delete', 'footnoteDefinition', 'footnoteReference', 'inlineMath', 'math', 'table']

export function usePlugins(plugins: PluggableList): Plugins {
  const fail = (error: unknown): never => {
    throw new CallbackError('remarkPlugins', error)
  }
  const attempt = <Result>(step: () => Result): Result => {
    try {
      return step()
    } catch (error) {
      return fail(error)
    }
  }
  const processor = attempt(() => unified().use(plugins).freeze())
  const { toMarkdownExtensions } = processor.data() as { toMarkdownExtensions?: Options[] }
  const ours = (node: RootContent): string => writeMarkdown([node], { fallback }).trimEnd()
  const options: Options = {
    extensions: toMarkdownExtensions,
    handlers: Object.fromEntries(OUR_TYPES.map((type) => [type, ours])),
    bullet: '-',
  }
  const fallback = (node: Nodes): string => attempt(() => toMarkdown(node, options).trimEnd())
  return {
    run: async (tree, path) => (await processor.run(tree, path ? { path } : undefined).catch(fail)) as Root,
    fallback,
  }
}
