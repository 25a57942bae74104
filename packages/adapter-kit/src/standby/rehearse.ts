import { memoryDisk, openPreview, pageFiles } from '@pagetwin/core'
import { samplePage } from './sample-page.ts'

const PAGES = 10

/** Builds a made-up site, so that V8 compiles the code of a build. It is all in memory, so it can be cut off at any time. */
export async function rehearse(): Promise<void> {
  const files = new Map<string, Buffer>()
  const pages = Array.from({ length: PAGES }, (_, at) => {
    const { source, html } = samplePage(at)
    const page = { route: `/page-${at}.html`, sourceFile: `/docs/page-${at}.md`, htmlFile: `/out/page-${at}.html` }
    files.set(page.sourceFile, Buffer.from(source)).set(page.htmlFile, Buffer.from(html))
    return page
  })
  const read = (file: string): Buffer => files.get(file) as Buffer
  const { decode } = pageFiles()
  const disk = { ...memoryDisk, read, readHtml: (file: string) => ({ text: read(file).toString('latin1'), decode }) }
  const preview = await openPreview({ outDir: '/out', url: 'https://example.com', title: 'Docs', pages }, {}, {}, disk)
  for (const route of ['/llms.txt', '/llms-full.txt', '/page-0.md']) await preview.file(route)
}
