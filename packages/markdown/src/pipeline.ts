import type { Root, RootContent } from 'mdast'
import { type PluggableList, type Plugin, type Processor, unified } from 'unified'
import { VFile } from 'vfile'
import { auditPage } from './audit/audit-page.ts'
import type { EarlyPage } from './early.ts'
import { CallbackError, PageError } from './errors.ts'
import { holdsMarkdown } from './handlers/source-mark.ts'
import { assertDepth } from './limits.ts'
import { type PageTree, pageTree, resolveUrls } from './page-tree.ts'
import type { Setting } from './rule.ts'
import type { Dialect } from './source/syntax.ts'
import { text } from './tree/phrasing.ts'
import { settleTitle } from './tree/title.ts'
import type { PageInput } from './types.ts'
import { remarkWrite } from './write/index.ts'

type SourceReader = typeof import('./source/read.ts')

/** A page on its way through the pipeline. Plugins get it as their `file`. */
export class PageFile extends VFile {
  readonly page: PageInput
  readonly setting: Omit<Setting, 'document'>
  /** What the rules warn of in the raw HTML of a Markdown page. */
  readonly warnings: Set<string> = new Set()
  /** What an HTML page's tree was made from. */
  html?: PageTree
  early?: EarlyPage
  audit?: ReturnType<typeof auditPage>

  constructor(content: string, page: PageInput, setting: Omit<Setting, 'document'>) {
    super({ value: page.html === undefined ? withMatter(content, page.matter) : content, data: { ...page.data } })
    if (page.path) this.path = page.path
    this.page = page
    this.setting = setting
  }
}

/** A blank line keeps a rule at the top of the text from opening front matter. */
const withMatter = (markdown: string, matter = ''): string =>
  (matter || (/^(---|\+\+\+)/.test(markdown) ? '\n' : '')) + markdown

const isMatter = ({ type }: RootContent): boolean => /^(yaml|toml)$/.test(type)

function evidenceOf({ html, early, page, value, setting, warnings }: PageFile): Parameters<typeof auditPage>[1] {
  const admitted = html?.state.warnings ?? warnings
  return {
    html: html && String(value),
    decode: page.decode,
    parsed: html?.root.document,
    pieces: early?.pieces,
    admitted,
    ...setting,
  }
}

/** The parser of an HTML page. */
function parseHtmlPage(this: Processor): undefined {
  this.parser = (html, vfile) => {
    const file = vfile as PageFile
    file.html = file.early?.html ?? pageTree(html, file.setting, file.page.decode)
    resolveUrls(file.html.tree, file.setting)
    return file.html.tree
  }
}

/** A site's unified pipeline: a parser, the user's plugins, the writer. It is set up once for each kind of page. */
export class Pipelines {
  private readonly plugins: PluggableList
  private readonly processors = new Map<Dialect | 'html', Processor>()

  constructor(plugins: PluggableList) {
    this.plugins = plugins
  }

  async run(file: PageFile): Promise<{ tree: Root; write(nodes: RootContent[]): string }> {
    const isMdx = /\.mdx$/i.test(file.path ?? '')
    const { processor, tree } = await (file.page.html === undefined
      ? this.readSource(file, isMdx)
      : this.readHtml(file, isMdx))
    const matter = tree.children[0] && isMatter(tree.children[0]) ? tree.children.splice(0, 1) : []
    const title = file.page.title?.replace(/\s+/g, ' ').trim()
    settleTitle(tree, title ? [text(title)] : undefined)
    // Before the plugins, because what they change is the author's wish.
    if (file.page.audit) file.audit = auditPage(tree, evidenceOf(file), file.page.audit)
    tree.children.unshift(...matter)
    const result = (await processor.run(tree, file).catch((error) => this.blame(error))) as Root
    result.children = result.children.filter((node) => !isMatter(node))
    const write = (children: RootContent[]): string =>
      this.attempt(() => String(processor.stringify({ type: 'root', children } as Root, file)))
    return { tree: result, write }
  }

  private async readHtml(file: PageFile, isMdx: boolean): Promise<{ processor: Processor; tree: Root }> {
    const processor = await this.processorFor('html')
    if (!file.early && holdsMarkdown(String(file))) await this.readMarks(file, isMdx)
    return { processor, tree: processor.parse(file) as Root }
  }

  private async readSource(file: PageFile, isMdx: boolean): Promise<{ processor: Processor; tree: Root }> {
    const { sourceBlocks } = await this.readMarks(file, isMdx)
    let processor = await this.processorFor(isMdx ? 'mdx' : 'markdown')
    let parsed: Root
    try {
      parsed = processor.parse(file) as Root
    } catch (error) {
      const { reason, place, source } = error as VFile['messages'][number]
      if (!isMdx || !source?.includes('mdx')) this.blame(error)
      file.message(`the page is not valid MDX (${reason}), so it was read as Markdown`, { place })
      processor = await this.processorFor('loose-mdx')
      parsed = this.attempt(() => processor.parse(file) as Root)
    }
    const matter = parsed.children.splice(0, parsed.children[0] && isMatter(parsed.children[0]) ? 1 : 0)
    const blocks = sourceBlocks(parsed, String(file), file.setting, { warnings: file.warnings, footnotes: new Map() })
    const tree: Root = { type: 'root', children: [...matter, ...blocks] }
    resolveUrls(tree, file.setting)
    return { processor, tree }
  }

  /** Loads the Markdown parser, and lets the rules use it for the Markdown that marks carry. */
  private async readMarks(file: PageFile, isMdx: boolean): Promise<SourceReader> {
    const reader = await import('./source/read.ts')
    const processor = await this.processorFor(isMdx ? 'loose-mdx' : 'markdown')
    file.setting.readSource = (markdown, state) => {
      const value = withMatter(markdown)
      const tree = this.attempt(() => processor.parse({ value, path: file.path, data: file.data }) as Root)
      return reader.sourceBlocks(tree, value, file.setting, state)
    }
    return reader
  }

  private async processorFor(kind: Dialect | 'html'): Promise<Processor> {
    const known = this.processors.get(kind)
    if (known) return known
    // A Markdown parser comes before the plugins that extend it. Ours for HTML comes last, so that none replaces it.
    const before: Plugin[] = kind === 'html' ? [] : [await (await import('./source/read.ts')).parserFor(kind)]
    const after = kind === 'html' ? [parseHtmlPage] : []
    const processor = this.attempt(() => unified().use(before).use(this.plugins).use(after).use(remarkWrite).freeze())
    this.processors.set(kind, processor)
    return processor
  }

  private attempt<Result>(step: () => Result): Result {
    try {
      return step()
    } catch (error) {
      return this.blame(error)
    }
  }

  private blame(error: unknown): never {
    if (error instanceof RangeError && /call stack/.test(error.message) && !this.plugins.length) assertDepth(Infinity)
    throw error instanceof PageError || !this.plugins.length ? error : new CallbackError('remarkPlugins', error)
  }
}
