import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contents, folder, pagetwin } from './run.ts'

const URL_FLAG = ['--url', 'https://x.test/docs/']
const page = (title, body = `About ${title}.`, head = '') =>
  `<!doctype html><html lang="en"><head><title>${title} | Acme</title>${head}</head><body><main><h1>${title}</h1><p>${body}</p></main></body></html>`
const SITE = {
  'site/index.html': page('Home'),
  'site/a.html': page('A', 'Read <a href="guide/">the guide</a> first.'),
  'site/guide/index.html': page('Guide'),
  'site/OLD.HTM': page('Old'),
  'site/private/b.html': page('B'),
  'site/robots.txt': 'User-agent: *\nDisallow: /private/\nDisallow: /docs/private/',
}
const DOCS = {
  'docs/README.md': '# Acme\n\nTools for builders. See [the guide](guide/install.md).\n',
  'docs/guide/install.md': '# Install\n\nRun it once. Then go [home](../README.md).\n',
  'docs/demo.html': page('Demo'),
}

describe('a built site', () => {
  test('gets its files in place, and the same ones the second time', async () => {
    const cwd = folder(SITE)
    const run = await pagetwin(['build', 'site', ...URL_FLAG], { cwd })
    expect(run).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/^Wrote to site:\n {2}4 twins/) })
    const first = contents(cwd)
    expect(first['site/llms.txt']).toMatch(/^# Acme\n/)
    expect(first['site/llms.txt']).toContain('- [A](https://x.test/docs/a.md): Read the guide first.')
    expect(first['site/a.md']).toContain('[the guide](https://x.test/docs/guide/index.md)')
    expect(first['site/OLD.md']).toContain('# Old')
    expect(await pagetwin(['build', 'site', ...URL_FLAG], { cwd })).toEqual(run)
    expect(contents(cwd)).toEqual(first)
    expect(await pagetwin(['check', 'site', '--strict'], { cwd })).toMatchObject({ code: 0 })
  })

  test('is still one when twins of pages that are gone outnumber its pages', async () => {
    const cwd = folder(SITE)
    await pagetwin(['build', 'site', ...URL_FLAG], { cwd })
    for (const file of ['a.html', 'guide/index.html', 'OLD.HTM', 'private/b.html']) rmSync(join(cwd, 'site', file))
    expect(await pagetwin(['build', 'site', ...URL_FLAG], { cwd })).toMatchObject({ code: 0, stderr: '' })
    expect(Object.keys(contents(cwd)).filter((file) => file.endsWith('.md'))).toEqual(['site/index.md'])
  })

  test('is only read with --out, and its robots.txt still counts', async () => {
    const cwd = folder(SITE)
    const before = contents(join(cwd, 'site'))
    expect((await pagetwin(['build', 'site', '--out', 'out', ...URL_FLAG], { cwd })).code).toBe(0)
    expect(contents(join(cwd, 'site'))).toEqual(before)
    expect(contents(cwd)['out/a.md']).toContain('# A')
    expect(contents(cwd)['out/private/b.md']).toBeUndefined()
  })

  test('gives its own address, which the option domain and then --url outrank', async () => {
    const cwd = folder({
      'site/a.html': page('A', 'Words.', '<link rel="canonical" href="https://own.test/v2/a.html">'),
      'config.json': '{ "domain": "https://config.test" }',
    })
    const build = async (...flags) =>
      (await pagetwin(['build', 'site', ...flags], { cwd })).stderr + contents(cwd)['site/llms.txt']
    expect(await build()).toMatch(/^Links start with https:\/\/own.test\/v2\/[\s\S]*\(https:\/\/own.test\/v2\/a.md\)/)
    expect(await build('-c', 'config.json')).toContain('(https://config.test/v2/a.md)')
    expect(await build('-c', 'config.json', ...URL_FLAG)).toContain('(https://x.test/docs/a.md)')
  })

  test('a warning goes to stderr, and fails the run with --strict', async () => {
    const cwd = folder({ ...SITE, 'site/llms.txt': '# Mine\n' })
    const run = await pagetwin(['build', 'site', ...URL_FLAG], { cwd })
    expect(run).toMatchObject({ code: 0, stderr: expect.stringMatching(/^warning: .*llms\.txt/) })
    const strict = await pagetwin(['build', 'site', '--strict', ...URL_FLAG], { cwd })
    expect(strict).toMatchObject({
      code: 1,
      stderr: `${run.stderr}pagetwin: Failed on 1 warning, because strict is on.\n`,
    })
    expect(contents(cwd)['site/llms.txt']).toBe('# Mine\n')
  })
})

describe('a folder of Markdown', () => {
  test('is never overwritten', async () => {
    const cwd = folder(DOCS)
    for (const flags of [[], ['--out', 'docs/'], ['--out', 'docs/guide']]) {
      const run = await pagetwin(['build', 'docs', ...flags], { cwd })
      expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining('--out') })
    }
    expect(contents(cwd)).toEqual(DOCS)
  })

  test('may hold its output, which no later run takes for source', async () => {
    const cwd = folder(DOCS)
    const build = (out) => pagetwin(['build', 'docs', '--out', out, ...URL_FLAG], { cwd })
    expect((await build('docs/llms')).stderr).toBe(
      'Reading the Markdown files, and not 1 HTML file. To swap, pass --from html.\n',
    )
    const first = contents(join(cwd, 'docs/llms'))
    expect(first['index.md']).toContain('[the guide](https://x.test/docs/guide/install.md)')
    expect(first['guide/install.md']).toContain('[home](https://x.test/docs/index.md)')
    for (const out of ['docs/llms', 'elsewhere']) {
      expect((await build(out)).code).toBe(0)
      expect(contents(join(cwd, out))).toEqual(first)
    }
  })

  test('--from overrules the guess', async () => {
    const cwd = folder(DOCS)
    await pagetwin(['build', 'docs', '--from', 'html', '--out', 'out', ...URL_FLAG], { cwd })
    expect(Object.keys(contents(join(cwd, 'out'))).filter((file) => file.endsWith('.md'))).toEqual(['demo.md'])
  })
})

test.each([
  ['gone', 'gone: no such folder'],
  ['site/a.html', 'site/a.html: this is a file, not a folder'],
  ['empty', 'empty: no pages.'],
  ['site --out site/a.html', 'a.html'],
])('build %s is a fault, told in one line', async (line, message) => {
  const run = await pagetwin(['build', ...line.split(' '), ...URL_FLAG], {
    cwd: folder({ ...SITE, 'empty/a.css': '' }),
  })
  expect(run).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/^pagetwin: .*\n$/) })
  expect(run.stderr).toContain(message)
})
