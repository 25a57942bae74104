import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { linksOf, sectionsOf } from '../support/output.ts'
import { type Server, startServer } from '../support/servers.ts'
import { scratchSite, writeFiles } from '../support/sites.ts'

let dir: string
let server: Server

beforeAll(async () => {
  dir = scratchSite('test/sites/astro', {
    'src/pages/own.md.js': `export const GET = () => new Response("The site's own.")`,
  })
  cpSync(join(import.meta.dirname, 'astro-fixtures'), dir, { recursive: true })
  // Without the flag, Astro may move itself to the background.
  server = await startServer(dir, 'astro dev --ignore-lock', '/v2/llms.txt')
})

afterAll(() => server?.stop())

test('the index has the pages that a build would prerender', async () => {
  expect(sectionsOf(await server.text('/v2/llms.txt')).slice(0, 2)).toEqual([
    ['Pages', ['Plain', 'Bare', 'Guide']],
    ['Blog', ['First', 'Second']],
  ])
})

test('a twin comes from the rendered page', async () => {
  const twin = await server.text('/v2/index.md')
  expect(twin).toContain('This is version 2.0. A zebrafish.\n')
  expect(linksOf(twin)).toEqual([`${server.origin}/v2/blog/first/index.md`, `${server.origin}/v2/account`])
  expect(await server.text('/v2/blog/first.md')).toContain('Euler wrote $e^{i\\pi}$.')
})

test('the full file has every page, and none that is left out', async () => {
  const full = await server.text('/v2/llms-full.txt')
  expect(full).toMatch(/# Plain.*# Bare.*# Guide.*# First.*# Second/s)
  expect(full).not.toMatch(/Withheld|on demand/)
})

test.each(['blog/opted-out', 'private', 'account', 'nowhere'])('%s has no twin', async (name) => {
  expect((await server.get(`/v2/${name}.md`)).status).toBe(404)
})

test("the site's own endpoint wins", async () => {
  expect(await server.text('/v2/own.md')).toBe("The site's own.")
})

test('the page hides what is meant for models', async () => {
  expect(await server.text('/v2/')).toContain('llm-only{display:none}')
})

test('a new entry and an edit are followed', async () => {
  const patiently = { timeout: 60_000, interval: 300 }
  writeFiles(dir, { 'src/posts/third.md': '---\ntitle: Third\n---\n\nA new post.' })
  await expect.poll(() => server.text('/v2/llms.txt'), patiently).toContain('[Third]')
  writeFiles(dir, { 'src/posts/third.md': '---\ntitle: Third\n---\n\nAn edited post.' })
  await expect.poll(() => server.text('/v2/blog/third.md'), patiently).toContain('An edited post.')
})
