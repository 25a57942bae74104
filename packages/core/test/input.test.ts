import { describe, expect, test } from 'vitest'
import { buildFolder, buildMarkdown, folderOf, html } from './build.ts'

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')
const SAVINGS: [string, (text: string) => string | Buffer][] = [
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
]
const buildPage = (content: string | Buffer) => buildFolder(folderOf({ 'a.html': content }))

describe.for(SAVINGS)('a file with %s', ([, save]) => {
  test('gives the same output as clean Markdown', async () => {
    const text = '---\ndescription: Café.\n---\n\n# 安装\n\n```sh\none\n\ntwo\n```\n'
    const out = await buildMarkdown({ 'a.md': save(text) })
    expect(out.written).toEqual((await buildMarkdown({ 'a.md': text })).written)
    expect(out.warnings).toEqual([])
  })

  test('gives the same output as clean HTML', async () => {
    const text = html('Café 安装', '\n<p>Text.</p>\n<pre><code>one\n\ntwo</code></pre>')
    const out = await buildPage(save(text))
    expect(out.written).toEqual((await buildPage(text)).written)
    expect(out.warnings).toEqual([])
  })
})

test.for([
  ['windows-1252', '\x93caf\xe9\x94', '“café”'],
  ['Shift_JIS', '\x93\xfa\x96\x7b', '日本'],
  ['GBK', '\xd6\xd0\xce\xc4', '中文'],
])('HTML that declares %s is decoded as declared', async ([charset, bytes = '', text]) => {
  const out = await buildPage(Buffer.from(html(bytes, undefined, `<meta charset="${charset}">`), 'latin1'))
  expect(out.body('a.md')).toBe(`# ${text}\n\nAbout ${text}.\n`)
  expect(out.warnings).toEqual([])
})

test('undeclared bytes are read as Windows-1252, with one warning that names the file', async () => {
  const bytes = (text: string) => Buffer.from(text, 'latin1')
  for (const out of [
    await buildPage(bytes(html('Caf\xe9'))),
    await buildMarkdown({ 'a.md': bytes('# Caf\xe9\n\nText.') }),
  ]) {
    expect(out.body('a.md')).toContain('# Café')
    expect(out.warnings).toEqual([expect.stringMatching(/a\.(html|md).*Windows-1252/)])
  }
})

test('every usual name is a page', async () => {
  const names = ['a.MD', 'b.markdown', 'c.mdx', 'd/README.md']
  const sources = await buildMarkdown(Object.fromEntries(names.map((name) => [name, '# Title\n\nText.\n'])))
  expect(sources.twins).toEqual(['a.md', 'b.md', 'c.md', 'd/index.md'])
  expect((await buildFolder(folderOf({ 'a.HTM': html('A') }))).twins).toEqual(['a.md'])
})

test.for([
  ['empty', '---\n---\n', 'A', undefined],
  ['TOML', '+++\ntitle = "Toml"\ndate = 2024-03-01T10:00:00Z\n+++\n', 'Toml', '2024-03-01'],
  ['a number for a title', '---\ntitle: 2024\n---\n', '2024', undefined],
  ['a day', '---\ndate: 2024-3-1\n---\n', 'A', '2024-03-01'],
  ['a time with a zone', '---\nlastUpdated: 2024-03-01 23:59:43.10 -5\n---\n', 'A', '2024-03-01'],
  ['a date in words', '---\ndate: March 1, 2024\n---\n', 'A', '2024-03-01'],
  ['a tagged date', '---\ndate: !!timestamp 2024-03-01\n---\n', 'A', '2024-03-01'],
  ['blank lines above', '\n\n---\ntitle: Late\n---\n', 'Late', undefined],
])('front matter is read: %s', async ([, frontmatter, title, day]) => {
  const out = await buildMarkdown({ 'a.md': `${frontmatter}Text.\n` })
  expect(out.body('a.md')).toBe(`# ${title}\n\nText.\n`)
  expect(out.fields('a.md').last_updated).toBe(day)
  expect(out.warnings).toEqual([])
})

test('broken front matter is a warning with the file and the line, and the body is kept', async () => {
  const out = await buildMarkdown({ 'a.md': '---\ntitle: Fine\ndescription: a: b\n---\n# A\n\nText.\n' })
  expect(out.body('a.md')).toBe('# A\n\nText.\n')
  expect(out.warnings).toEqual([expect.stringMatching(/a\.md.*line 3/)])
})

test('minified, upper-case and unclosed HTML gives the same output as clean HTML', async () => {
  const clean = html('A', '<p>One <a href="/b">b</a></p><p>Two</p><ul><li>x</li><li>y</li></ul>')
  const loose = '<!DOCTYPE html><TITLE>A</TITLE><MAIN><H1>A</H1><P>One <A HREF=/b>b</A><P>Two<UL><LI>x<LI>y</UL></MAIN>'
  expect((await buildPage(loose)).written).toEqual((await buildPage(clean)).written)
})
