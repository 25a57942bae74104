import { describe, expect, test, vi } from 'vitest'
import { findChromium, readUrl } from '../src/index.ts'
import { crawled, redirect, serve, typed } from './site.ts'

const shell = (script) =>
  `<!doctype html><title>App</title><div id="root"></div><script type="module">${script}</script>`
const show = (html) => `document.querySelector('#root').innerHTML = ${html}`

test('a browser that is not there is named', async () => {
  vi.stubEnv('PAGETWIN_CHROMIUM', '/no/such/browser')
  const { origin } = await serve({})
  const error = await readUrl(origin, { render: true }).catch((fault) => fault)
  vi.unstubAllEnvs()
  expect(error).toMatchObject({ code: 'browser', message: expect.stringContaining('/no/such/browser') })
})

describe('with Chromium', () => {
  const inBrowser = (name, run) =>
    test(name, ({ skip }) => {
      skip(!findChromium() && process.env.PAGETWIN_NO_SKIP !== '1', 'Install Chromium, or name it in PAGETWIN_CHROMIUM')
      return run()
    })

  inBrowser('a crawl reads what scripts write, and keeps to its rules while they run', async () => {
    const cdn = await serve({
      '*': typed('text/javascript', 'window.word = "Café"', { 'access-control-allow-origin': '*' }),
    })
    const site = await serve({
      '/robots.txt': 'User-agent: *\nDisallow: /private',
      '/': shell(`await import('${cdn.origin}/a.js'); await fetch('/bounce'); await fetch('/private').catch(() => {})
        const { text } = await (await fetch('/data')).json()
        ${show('"<h1>" + word + "</h1><p>" + text + " <a href=/old>Old</a> <a href=/away>Away</a>"')}`),
      '/bounce': redirect(`${cdn.origin}/bounced`),
      '/data': (request, response) =>
        typed('application/json', `{"text":"Token ${'x-token' in request.headers}."}`)(request, response),
      '/old': shell('location.href = "/new"'),
      '/new': shell(show('"<h1>New</h1><p>Written late.</p>"')),
      '/away': shell(`location.href = "${cdn.origin}/page"`),
    })
    const { files, twins, report } = await crawled(site.origin, { render: true, headers: { 'x-token': 'secret' } })
    expect([twins, report.failed]).toEqual([['index.md', 'new.md'], []])
    expect(files['index.md']).toContain('# Café\n\nToken true.')
    expect(cdn.paths()).toEqual(['/a.js', '/bounced'])
    expect(JSON.stringify(cdn.requests)).not.toContain('secret')
    expect(site.paths()).not.toContain('/private')
  })

  inBrowser('one page is rendered, and one that stays empty or never ends is an error', async () => {
    const { origin } = await serve({
      '/': shell(show('"<p>Late.</p>"')),
      '/blank': shell(''),
      '/busy': shell('for (;;);'),
    })
    expect((await readUrl(origin, { render: true })).text).toContain('Late.')
    await expect(readUrl(`${origin}/blank`, { render: true })).rejects.toMatchObject({ code: 'empty' })
    await expect(readUrl(`${origin}/busy`, { render: true, timeout: 1500 })).rejects.toMatchObject({ code: 'browser' })
  })
})
