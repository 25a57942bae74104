import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { request } from 'node:http'
import express from 'express'
import { expect, test, vi } from 'vitest'
import { createHandler, toNodeHandler } from '../../dist/server.js'
import { folder, listen } from '../cli/run.ts'
import { MARKDOWN, page } from './site.ts'

test('in Express, a folder answers under its mount path and passes on the rest', async () => {
  const dir = folder({ 'a.html': 'html', 'a.md': 'twin' })
  const app = express()
  app.use((_request, response, next) => {
    response.set({ vary: 'Origin', 'cache-control': 'max-age=60' })
    next()
  })
  app.use('/docs', toNodeHandler(createHandler({ dir, base: '/docs/' })))
  app.use(express.text(), (request, response) => response.send(`app ${request.body ?? ''}`))
  const origin = await listen(app)

  const twin = await fetch(`${origin}/docs/a`, { headers: MARKDOWN })
  const seen = [await twin.text(), twin.headers.get('vary'), twin.headers.get('cache-control')]
  expect(seen).toEqual(['twin', 'Origin, Accept', 'max-age=60'])
  expect(await (await fetch(`${origin}/docs/other`)).text()).toBe('app ')
  expect(await (await fetch(`${origin}/docs/a`, { method: 'POST', body: 'sent' })).text()).toBe('app sent')
})

test('in front of the app that it converts, visitors reach the app with their cookies', async () => {
  const app = express()
  const url = await listen(app)
  app.use(toNodeHandler(createHandler({ url, fetch, routes: ['/a'] })))
  app.get('/a', (request, response) =>
    response.send(page('Alpha', `<p>Hello ${request.get('cookie') ?? 'stranger'}.</p>`)),
  )
  app.get('/api', (request, response) => (request.get('cookie') ? response.json([1]) : response.sendStatus(404)))

  const html = await fetch(`${url}/a`, { headers: { cookie: 'id=1' } })
  expect([await html.text(), html.headers.get('vary')]).toEqual([expect.stringContaining('Hello id=1.'), 'Accept'])
  const twin = await fetch(`${url}/a`, { headers: { cookie: 'id=1', ...MARKDOWN } })
  expect(await twin.text()).toContain('# Alpha\n\nHello stranger.')
  expect(await (await fetch(`${url}/llms.txt`)).text()).toContain(`[Alpha](${url}/a.md)`)
  const api = await fetch(`${url}/api`, { headers: { cookie: 'id=1', accept: 'application/json, text/plain, */*' } })
  expect(await api.json()).toEqual([1])
})

test("an option that throws reaches Express's error handler", async () => {
  const filter = () => {
    throw new Error('broken')
  }
  const app = express()
  app.use(toNodeHandler(createHandler({ url: 'https://docs.example.test', fetch: () => page('A'), filter })))
  app.use((error, _request, response, _next) => response.status(500).send(error.message))
  expect(await (await fetch(`${await listen(app)}/a.md`)).text()).toBe('filter failed on /a: broken')
})

test('a request line that no browser sends gets a plain answer', async () => {
  const origin = await listen(toNodeHandler(createHandler({ dir: folder({ 'a.md': 'twin' }) })))
  async function statusOf(options) {
    const [response] = await once(request(origin, options).end(), 'response')
    return response.resume().statusCode
  }
  expect(await statusOf({ path: '/a.md', headers: { host: 'not a host' } })).toBe(200)
  expect(await statusOf({ path: 'http://docs.example.test/a.md' })).toBe(200)
  expect(await statusOf({ path: '//a.md' })).toBe(404)
  expect(await statusOf({ path: '/a.md', method: 'TRACE' })).toBe(405)
  expect(await statusOf({ path: '*', method: 'OPTIONS' })).toBe(204)
})

test('a large file is streamed whole, and a visitor who leaves has it closed', async () => {
  const content = Buffer.alloc(24 << 20, 'pagetwin')
  const origin = await listen(toNodeHandler(createHandler({ dir: folder({ 'big.bin': content }) })))
  expect(content.equals(Buffer.from(await (await fetch(`${origin}/big.bin`)).arrayBuffer()))).toBe(true)

  const openFiles = () => readdirSync('/dev/fd').length
  const before = openFiles()
  for (let count = 0; count < 10; count++) {
    const [response] = await once(request(`${origin}/big.bin`).end(), 'response')
    response.destroy()
  }
  await vi.waitFor(() => expect(openFiles()).toBeLessThanOrEqual(before), { timeout: 30_000 })
})
