import { expect, test } from 'vitest'
import { answer, page, serve } from '../../packages/web/test/site.ts'
import { pagetwin } from './run.ts'

test('prints each format, and nothing else', async () => {
  const site = await serve({
    '/': page('Tides', ['/x'], { body: '<p>See <a href="a">A</a>.</p><p class="x">More</p>' }),
  })
  const run = (...flags) => pagetwin(['fetch', site.origin, '--exclude', '.x', '-H', 'X-Token: a:b', ...flags])
  const [markdown, text, html, json] = await Promise.all([
    run(),
    ...['text', 'html', 'json'].map((name) => run('--format', name)),
  ])
  expect(markdown).toEqual({ code: 0, stdout: `# Tides\n\nSee [A](${site.origin}/a).\n`, stderr: '' })
  expect(text.stdout).toBe('Tides\n\nSee A.\n')
  expect(html.stdout).toBe(`<h1>Tides</h1>\n<p>See <a href="${site.origin}/a">A</a>.</p>\n`)
  expect(JSON.parse(json.stdout)).toEqual({
    ...{ url: `${site.origin}/`, title: 'Tides', excerpt: 'See A.', lang: 'en', length: 13 },
    ...{ byline: null, siteName: null, dir: null, publishedTime: null },
    ...{ markdown: markdown.stdout, text: text.stdout.trim(), html: html.stdout },
  })
  expect(site.requests[0].headers['x-token']).toBe('a:b')
})

test('a fault of the site is one line, and exit code 1', async () => {
  const site = await serve({ '/': answer(503), '/slow': () => {} })
  expect(await pagetwin(['fetch', site.origin, '--retries', '1', '--retry-delay', '1'])).toEqual({
    code: 1,
    stdout: '',
    stderr: `pagetwin: ${site.origin}/: the server answered 503 Service Unavailable\n`,
  })
  expect(site.requests).toHaveLength(2)
  const slow = await pagetwin(['fetch', `${site.origin}/slow`, '--timeout', '50', '--retries', '0'])
  expect(slow).toMatchObject({ code: 1, stderr: expect.stringContaining('within 50 ms') })
})

test('wrong usage is exit code 2, and repeats no header', async () => {
  const site = await serve({})
  for (const words of [
    ['data:text/html,Hi'],
    [site.origin, '--header', 'my secret'],
    [site.origin, '--exclude', 'a['],
  ]) {
    expect(await pagetwin(['fetch', ...words])).toMatchObject({
      code: 2,
      stderr: expect.not.stringContaining('secret'),
    })
  }
  expect(site.requests).toEqual([])
})
