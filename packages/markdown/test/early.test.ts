import { expect, test, vi } from 'vitest'
import { createConverter, encodeMark, MARKS, openEarlyPages } from '../src/index.ts'

const page = (content) =>
  Buffer.from(
    `<!doctype html><html><head></head><body><main><div class="vp-doc"><h1>Café</h1>${content}</div></main></body></html>`,
  ).toString('latin1')
const utf8 = (piece) => Buffer.from(piece, 'latin1').toString()
const resolveUrl = (url) => `https://example.com/${url}`
const tip = '<div class="tip custom-block"><p class="custom-block-title">Kniff</p><p>Words.</p></div>'

/** Converts a page with and without an early reading. A page that is parsed again is also decoded again. */
async function bothWays(html, options = {}, early = openEarlyPages()) {
  early.read(html, utf8)
  const decode = vi.fn(utf8)
  const run = (converter, own) => converter.convert({ html, decode: own, resolveUrl, audit: {} })
  const [late, made] = [await run(createConverter(options), utf8), await run(createConverter(options, early), decode)]
  expect({ ...made, body: made.body(1) }).toEqual({ ...late, body: late.body(1) })
  return { ...made, wasEarly: !decode.mock.calls.length }
}

test('a page that was read early gets its links, anchors and audit when its site is known', async () => {
  const made = await bothWays(page(`<p id="here">See <a href="b.md">this</a>.</p>${tip}<canvas></canvas>`))
  expect(made).toMatchObject({ wasEarly: true, spots: [{ ids: ['here'] }] })
  expect(made.markdown).toContain('[this](https://example.com/b.md)')
  expect(made.audit.gaps.map(({ kind }) => kind)).toContain('browser')
})

test('it is given once, since a conversion changes it', () => {
  const [early, html] = [openEarlyPages(), page('<p>Words.</p>')]
  early.read(html, utf8)
  expect([early.take(html, {}), early.take(html, {})]).toEqual([expect.anything(), undefined])
})

test('it holds under the selectors that it was read with, and under stock titles that it does not have', async () => {
  const selectors = { exclude: ['.ad'] }
  const html = page(`<p class="ad">Buy.</p>${tip}`)
  const made = await bothWays(html, { selectors, stockTitles: ['Hinweis'] }, openEarlyPages(selectors))
  expect(made.wasEarly).toBe(true)
  expect(made.markdown).not.toContain('Buy.')
})

test.each([
  ['a stock title of the site', page(tip), { stockTitles: ['Kniff'] }],
  ["a locale's own selectors", page('<p class="ad">Buy.</p>'), { selectors: { exclude: ['.ad'] } }],
  ['a handler', page('<p>Words.</p>'), { handlers: { p: () => [] } }],
  ['HTML that is kept', page('<video src="a.mp4"></video>'), { stripHTML: false }],
  ['Markdown in a mark', page(`<div ${MARKS.source}="${encodeMark('[a](b)')}"></div>`), {}],
  ['line ends from Windows', page('<pre>a\r\nb</pre>'), {}],
  ['no known theme', page('<p>Words.</p>').replace('vp-doc', 'own'), {}],
])('a page is read again with %s', async (_, html, options) => {
  expect((await bothWays(html, options)).wasEarly).toBe(false)
})
