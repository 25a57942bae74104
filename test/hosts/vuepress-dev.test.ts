import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { linksOf, sectionsOf } from '../support/output.ts'
import { type Server, startServer } from '../support/servers.ts'
import { ROOT, scratchSite, writeFiles } from '../support/sites.ts'

const F = '```'
const PATIENCE = { timeout: 120_000, interval: 300 }

describe.each(['vite', 'webpack'])('the dev server on %s', (bundler) => {
  let dir: string
  let server: Server
  beforeAll(async () => {
    dir = scratchSite('test/sites/vuepress')
    cpSync(join(ROOT, 'test/sites/vuepress/docs'), join(dir, 'docs'), { recursive: true })
    server = await startServer(dir, `BUNDLER=${bundler} vuepress dev docs`, '/v2/llms.txt')
  })
  afterAll(() => server?.stop())

  test('serves each index in sidebar order, with links to itself', async () => {
    const response = await server.get('/v2/llms.txt')
    expect(response.headers.get('content-type')).toBe('text/plain; charset=utf-8')
    const index = await response.text()
    expect(sectionsOf(index)).toContainEqual(['Start', ['Overview', 'Structure', 'Moved', 'Code']])
    expect(linksOf(index)).toContain(`${server.origin}/v2/start/moved/index.md`)
    expect(index).not.toMatch(/hidden\/(off|draft|noindex|robots)/)
    expect(sectionsOf(await server.text('/v2/zh/llms.txt'))).toEqual([['指南', ['乙', '安装']]])
  })

  test('serves a twin with its includes, imported code, badges and links', async () => {
    const response = await server.get('/v2/guide/content.md')
    expect(response.headers.get('content-type')).toBe('text/markdown; charset=utf-8')
    const twin = await response.text()
    expect(twin).toContain(
      `Included for models.\n\nNested text.\n\n${F}js\nconst second = 2\n${F}\n\n## Limits (beta)\n`,
    )
    expect(twin).not.toContain('const answer')
    const guide = await server.text('/v2/guide/index.md')
    expect(guide).toContain(`[moved](${server.origin}/v2/start/moved/index.md)`)
    expect(guide).not.toContain('Words for people')
  })

  test('keeps tabs, callouts, math, diagrams, images and the hero', async () => {
    const twin = await server.text('/v2/guide/structure.md')
    expect(twin).toContain(`**npm**\n\n${F}sh\nnpm i\n${F}\n\n**pnpm**\n\n${F}sh\npnpm i\n${F}\n\n**Linux**\n\nUse the`)
    for (const text of ['> [!NOTE]\n> Info.', '$e^{i\\pi}$', `${F}mermaid\ngraph TD`]) expect(twin).toContain(text)
    expect(twin).toContain(`![A chart](${server.origin}/v2/chart.svg)`)
    expect(await server.text('/v2/index.md')).toContain('# Case Book\n\nOne page for each kind.\n\n## Whole\n')
  })

  test('follows an edit and a new page', async () => {
    // VuePress starts to watch some time after it starts to listen.
    let edits = 0
    const afterWriting = (path: string, asked: string) => async () => {
      const text = await server.text(asked)
      writeFiles(dir, { [path]: `# Fresh\n\nJust written. ${++edits}\n` })
      return text
    }
    await expect.poll(afterWriting('docs/zhuanlan.md', '/v2/zhuanlan.md'), PATIENCE).toContain('Just written.')
    await expect.poll(afterWriting('docs/fresh.md', '/v2/llms.txt'), PATIENCE).toContain('/v2/fresh.md')
  })

  test("leaves pages and the bundler's own requests alone", async () => {
    expect(await server.text('/v2/guide/code.html', { headers: { accept: 'text/html' } })).toContain('<div id="app">')
    if (bundler === 'vite') expect(await server.text('/v2/guide/code.md?import')).toContain('export const _pageData')
  })
})
