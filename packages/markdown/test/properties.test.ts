import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { htmlToMarkdown } from '../src/index.ts'
import { collapse, escapeHtml, nodesOf, parse, textByMarkdownIt, textByRemark } from './read-back.ts'

const SETTINGS = { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 200) }

const ATOMS = [
  ...'*_~`[]()<>!#&\\|-+=:.$^"\'{}/@;   aab19é中：（）。“😀',
  ...['**', '__', '~~', '```', '---', '1. ', '&amp;', '&#35;', '<b>', '</b>', '<!--', '](', '[^1]', '[x] ', '[!NOTE]'],
  ...['http://a.test/', 'www.a.test', 'a@b.test', '$$', '\\|', ']: '],
]
const stringOf = (atoms) =>
  fc.array(fc.constantFrom(...atoms), { minLength: 1, maxLength: 10 }).map((all) => all.join(''))
const anyText = stringOf(ATOMS).filter((text) => text.trim())

const POSITIONS = {
  paragraph: (html) => `<p>${html}</p>`,
  heading: (html) => `<h2>${html}</h2>`,
  'list item': (html) => `<ul><li>${html}</li></ul>`,
  quote: (html) => `<blockquote><p>${html}</p></blockquote>`,
  'table cell': (html) => `<table><tr><th>${html}</th></tr></table>`,
  link: (html) => `<p><a href="/a">${html}</a></p>`,
  bold: (html) => `<p><strong>${html}</strong></p>`,
  emphasis: (html) => `<p><em>${html}</em></p>`,
  'strike-through': (html) => `<p><del>${html}</del></p>`,
  summary: (html) => `<details><summary>${html}</summary></details>`,
  'inline code': (html) => `<p><code>${html}</code></p>`,
  'code in a cell': (html) => `<table><tr><th><code>${html}</code></th></tr></table>`,
}

function expectText(html, text) {
  const { markdown } = htmlToMarkdown(html)
  expect(textByRemark(markdown), markdown).toBe(collapse(text))
  expect(textByMarkdownIt(markdown), markdown).toBe(collapse(text))
}

describe('any text reads back the same', () => {
  for (const [name, place] of Object.entries(POSITIONS)) {
    test(`in a ${name}`, async () => {
      await fc.assert(
        fc.property(anyText, (text) => expectText(place(escapeHtml(text)), text)),
        SETTINGS,
      )
    })
  }

  test('as the alt text of an image', async () => {
    const property = fc.property(anyText, (text) => {
      const { markdown } = htmlToMarkdown(`<img src="/a.png" alt="${escapeHtml(text)}">`)
      expect(textByRemark(markdown), markdown).toBe(collapse(text))
    })
    await fc.assert(property, SETTINGS)
  })

  test('among nested and touching marks, links, code and breaks', async () => {
    const plain = stringOf(ATOMS).map((text) => ({ html: escapeHtml(text), text }))
    const join = (parts) => ({
      html: parts.map(({ html }) => html).join(''),
      text: parts.map(({ text }) => text).join(''),
    })
    const wrapped = (tags, inner) =>
      fc
        .tuple(fc.constantFrom(...tags), inner)
        .map(([tag, { html, text }]) => ({ html: `<${tag}>${html}</${tag.split(' ')[0]}>`, text }))
    const runOf = (...kinds) => fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 3 }).map(join)
    const marks = ['em', 'strong', 'del']
    const leaves = [plain, wrapped(['code'], plain), fc.constant({ html: '<br>', text: ' ' })]
    const inner = runOf(...leaves, wrapped(marks, plain))
    const run = runOf(...leaves, wrapped([...marks, 'a href="/a"'], inner))
    const position = fc.constantFrom('paragraph', 'heading', 'list item', 'table cell', 'bold')
    await fc.assert(
      fc.property(run, position, ({ html, text }, name) => expectText(POSITIONS[name](html), text)),
      { ...SETTINGS, numRuns: SETTINGS.numRuns * 5 },
    )
  })
})

test('any address and title of a link read back the same', async () => {
  const property = fc.property(anyText, anyText, (path, title) => {
    const url = `/${path.trim()}`
    const { markdown } = htmlToMarkdown(`<a href="${escapeHtml(url)}" title="${escapeHtml(title.trim())}">x</a>`)
    const [link] = nodesOf(parse(markdown), 'link')
    expect([decodeURI(link.url), link.title], markdown).toEqual([url, collapse(title)])
  })
  await fc.assert(property, SETTINGS)
})

describe('any code reads back unchanged', () => {
  const anyCode = stringOf([...ATOMS, '\n', '\n', '\n\n', '\t', '    ', '~~~', '````', '> ', '<pre>', '</td>'])
  const PLACES = {
    'on its own': (pre) => pre,
    'in a list in a callout': (pre) =>
      `<div class="admonition tip"><ol start="9"><li>a</li><li>b${pre}</li></ol></div>`,
    'in a table cell': (pre) => `<table><tr><td>${pre}</td></tr></table>`,
    'in a tab': (pre) => `<div role="tablist"><b role="tab">a</b></div><div role="tabpanel" hidden>${pre}</div>`,
  }
  const MARKUPS = {
    plain: (code) => `${escapeHtml(code)}\n`,
    'line spans': (code) =>
      lines(code, (line) => `<span class="line"><span style="color:red">${line}</span></span>`, '\n'),
    'line blocks': (code) =>
      lines(code, (line) => `<div class="ec-line"><div class="code">${line || '\n'}</div></div>`, ''),
    'Prism lines': (code) =>
      lines(code, (line) => `<div class="token-line"><span class="token plain">${line}</span><br></div>`, ''),
    'lines with breaks': (code) =>
      lines(code, (line) => `<span class="token-line"><span>${line || '\n'}</span><br></span>`, ''),
  }
  const lines = (code, wrap, between) => code.split('\n').map(escapeHtml).map(wrap).join(between)

  for (const [name, place] of Object.entries(PLACES)) {
    test(name, async () => {
      const property = fc.property(anyCode, fc.constantFrom(...Object.keys(MARKUPS)), (code, markup) => {
        fc.pre(code.trim() !== '')
        const { markdown } = htmlToMarkdown(
          place(`<pre><code class="language-js">${MARKUPS[markup](code)}</code></pre>`),
        )
        expect(nodesOf(parse(markdown), 'code'), markdown).toMatchObject([{ lang: 'js', value: code }])
      })
      await fc.assert(property, SETTINGS)
    })
  }
})
