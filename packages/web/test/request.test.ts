import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { readUrl, WebError } from '../src/index.ts'
import { answer, page, redirect, serve, typed } from './site.ts'

const QUICK = { retryDelay: 1 }
const faultOf = (url, options = {}) => readUrl(url, { ...QUICK, ...options }).catch((error) => error)

/** Answers with each handler in turn, and then with a page. */
const inTurn =
  (...handlers) =>
  (request, response) =>
    (handlers.shift() ?? typed('text/html', page('Up')))(request, response)

describe('retries', () => {
  test.each([500, 503, 408, 429])('status %i is tried again', async (status) => {
    const site = await serve({ '/': inTurn(answer(status), answer(status)) })
    expect((await readUrl(site.origin, QUICK)).title).toBe('Up')
    expect(site.requests).toHaveLength(3)
  })

  test.each([400, 401, 403, 404, 410])('status %i is final, and the error names it', async (status) => {
    const site = await serve({ '*': answer(status) })
    const error = await faultOf(`${site.origin}/a`)
    expect(error).toBeInstanceOf(WebError)
    expect(error).toMatchObject({ code: 'status', status, url: `${site.origin}/a` })
    expect(error.message).toContain(`${site.origin}/a: the server answered ${status}`)
    expect(site.requests).toHaveLength(1)
  })

  test('a dropped connection and a body that breaks off are tried again', async () => {
    const breakOff = (request, response) =>
      response.writeHead(200, { 'content-length': 900 }).write('<html>', () => request.socket.destroy())
    const site = await serve({ '/': inTurn((request) => request.socket.destroy(), breakOff) })
    expect((await readUrl(site.origin, QUICK)).title).toBe('Up')
    site.routes['/'] = (request) => request.socket.destroy()
    expect(await faultOf(site.origin)).toMatchObject({ code: 'network', cause: expect.any(Error) })
  })

  test('there are three by default, and the delay doubles', async () => {
    const site = await serve({ '/': answer(500) })
    expect(await faultOf(site.origin, { retryDelay: 20 })).toMatchObject({ status: 500 })
    const gaps = site.requests.slice(1).map(({ at }, index) => at - site.requests[index].at)
    expect(gaps.map((gap, index) => gap > 18 * 2 ** index)).toEqual([true, true, true])
  })

  test.each([
    { 'retry-after': '1' },
    { 'retry-after': 'Mon, 01 Jan 2001 00:00:01 GMT', date: 'Mon, 01 Jan 2001 00:00:00 GMT' },
  ])('Retry-After is honoured: %o', async (headers) => {
    const site = await serve({ '/': inTurn(answer(429, headers)) })
    await readUrl(site.origin, QUICK)
    expect(site.requests[1].at - site.requests[0].at).toBeGreaterThan(990)
  })

  test('a Retry-After of a day is an error, not a wait', async () => {
    const site = await serve({ '/': answer(503, { 'retry-after': '86400' }) })
    expect((await faultOf(site.origin)).message).toContain('a pause of 86400 s')
    expect(site.requests).toHaveLength(1)
  })
})

describe('limits', () => {
  test('the timeout covers the head and the body', async () => {
    const site = await serve({ '/silent': () => {}, '/slow': (_, response) => response.writeHead(200).write('<html>') })
    for (const path of ['/silent', '/slow']) {
      const error = await faultOf(site.origin + path, { timeout: 100, retries: 0 })
      expect(error).toMatchObject({ code: 'timeout', message: expect.stringContaining('100 ms') })
    }
  })

  test('a signal stops the work, with its own reason', async () => {
    const controller = new AbortController()
    const site = await serve({ '/': () => controller.abort('enough') })
    expect(await faultOf(site.origin, { signal: controller.signal })).toBe('enough')
  })

  test('redirects of every kind are followed, and a loop ends', async () => {
    const site = await serve({
      '/a': redirect('b'),
      '/b': '<meta http-equiv="refresh" content="0; url=/c">',
      '/c': redirect(Buffer.from('/é').toString('latin1')),
      '/%c3%a9': page('Here'),
      '/loop': redirect('/loop'),
    })
    expect((await readUrl(`${site.origin}/a`)).title).toBe('Here')
    expect(await faultOf(`${site.origin}/loop`)).toMatchObject({ code: 'redirect', status: 302 })
    expect(site.paths().filter((path) => path === '/loop')).toHaveLength(11)
  })

  test('the size is counted after decompression', async () => {
    const site = await serve({
      '/': typed('text/html', gzipSync(Buffer.alloc(21 << 20, 'a')), { 'content-encoding': 'gzip' }),
    })
    expect(await faultOf(site.origin)).toMatchObject({ code: 'too-large', message: expect.stringContaining('20 MB') })
    expect(site.requests).toHaveLength(1)
  })

  test('only http and https are read, after a redirect too', async () => {
    for (const url of ['data:text/html,<p>Hi', import.meta.url, 'no address'])
      expect((await faultOf(url)).code).toBe('url')
    const site = await serve({ '/': redirect('data:text/html,<p>Hi') })
    expect((await faultOf(site.origin)).code).toBe('redirect')
  })

  test('a file that is no page, and a page that is too deep, are refused by name', async () => {
    const site = await serve({ '/a': typed('application/pdf', '%PDF-1.7'), '/deep': '<div>'.repeat(600) })
    expect(await faultOf(`${site.origin}/a`)).toMatchObject({
      code: 'not-a-page',
      message: expect.stringContaining('application/pdf'),
    })
    expect(await faultOf(`${site.origin}/deep`)).toMatchObject({ code: 'unreadable', url: `${site.origin}/deep` })
  })
})

test('the character set comes from the byte-order mark, the header, then the page', async () => {
  const declaring = (charset) => page('Café', [], { head: `<meta charset="${charset}">` })
  const site = await serve({
    '/mark': typed('text/html; charset=windows-1252', Buffer.from(`\ufeff${declaring('gbk')}`)),
    '/header': typed('text/html; charset="ISO-8859-1"', Buffer.from(declaring('utf-8'), 'latin1')),
    '/page': typed('text/html', Buffer.from(declaring('windows-1252'), 'latin1')),
    '/none': typed('text/html', Buffer.from(page('Café'), 'latin1')),
  })
  for (const path of Object.keys(site.routes)) {
    const { title, warnings } = await readUrl(site.origin + path)
    expect([title, warnings.length]).toEqual(['Café', path === '/none' ? 1 : 0])
  }
})

test('headers and credentials go to their own origin alone, and into no result', async () => {
  const other = await serve({ '/': page('Other') })
  const site = await serve({ '/': redirect(other.origin), '/own': page('Own', [], { body: '<a href="b">B</a>' }) })
  const withLogin = site.origin.replace('//', '//reader:p%40ss@')
  await readUrl(withLogin, { headers: { 'X-Token': 'secret' } })
  expect(site.requests[0].headers).toMatchObject({ 'x-token': 'secret', authorization: `Basic ${btoa('reader:p@ss')}` })
  expect(JSON.stringify(other.requests)).not.toMatch(/secret|Basic/)
  expect(other.requests[0].headers['user-agent']).toMatch(/^pagetwin\b/)
  expect(JSON.stringify(await readUrl(`${withLogin}/own`))).not.toContain('reader')
})

test('a wrong option is named before any request', async () => {
  const site = await serve({})
  expect((await faultOf(site.origin, { timout: 5 })).message).toBe('Unknown option timout. Did you mean timeout?')
  expect((await faultOf(site.origin, { retries: -1 })).message).toContain('retries must be a whole number')
  expect((await faultOf(site.origin, { exclude: 'a[' })).message).toContain('exclude must be a CSS selector')
  expect((await faultOf(site.origin, { headers: { a: 'se\ncret' } })).message).not.toContain('cret')
  expect(site.requests).toEqual([])
})
