// Prints the MB/s of one converter on input.json. Each is set up for GFM, and its import is not timed.
import { readFileSync } from 'node:fs'

const CONVERTERS = {
  async pagetwin() {
    const { htmlToMarkdown } = await import('pagetwin')
    return (html) => htmlToMarkdown(html).markdown
  },
  async turndown() {
    const { default: Turndown } = await import('turndown')
    const { gfm } = await import('turndown-plugin-gfm')
    const turndown = new Turndown({ codeBlockStyle: 'fenced' }).use(gfm)
    return (html) => turndown.turndown(html)
  },
  async 'rehype-remark'() {
    const { unified } = await import('unified')
    const names = ['rehype-parse', 'rehype-remark', 'remark-gfm', 'remark-stringify']
    const processor = unified().use(await Promise.all(names.map(async (name) => (await import(name)).default)))
    return (html) => String(processor.processSync(html))
  },
  async mdream() {
    const { htmlToMarkdown } = await import('mdream')
    return (html) => htmlToMarkdown(html)
  },
}

const convert = await CONVERTERS[process.argv[2]]()
const pages = JSON.parse(readFileSync('input.json', 'utf8'))
const start = performance.now()
const written = pages.reduce((sum, html) => sum + Buffer.byteLength(convert(html)), 0)
const seconds = (performance.now() - start) / 1000
if (!written) throw new Error('nothing was converted')
console.log(Buffer.byteLength(pages.join('')) / 1e6 / seconds)
