import * as fc from 'fast-check'
import { Parser, parse, serialize, Tokenizer } from 'parse5'
import { describe, expect, test } from 'vitest'
import { readAsBrowser } from '../src/html/browser-reader.ts'
import { RAW_TEXT } from '../src/html/elements.ts'
import { mainOf } from '../src/html/main-source.ts'
import { RunTokenizer } from '../src/html/run-tokenizer.ts'
import { readWellFormed } from '../src/html/strict-reader.ts'
import { tokenize } from '../src/html/tokenize.ts'
import { htmlToMarkdown, parseHtml, rawText, select } from '../src/index.ts'

const ATOMS = [
  ...'<<>>/=="\' \n&;!?-aAb',
  ...['<a', '<B ', '</a>', '<a b="', "<a b='", '<!--', '-->', '--!>', '<!', '&amp', '&lt;', '&notit;', '&#x41', '/>'],
]

function recorder() {
  const tokens = []
  const add = (token) => {
    if (typeof token === 'string' && typeof tokens.at(-1) === 'string') tokens.push(tokens.pop() + token)
    else tokens.push(token)
  }
  return { tokens, add }
}

function ours(html) {
  const { tokens, add } = recorder()
  tokenize(html, {
    start: ({ name, attribs, isSelfClosing }) => add({ name, attribs, isSelfClosing }),
    end: (name) => add({ end: name }),
    text: add,
    holdsRawText: (name) => RAW_TEXT.has(name),
  })
  return tokens
}

function standard(html) {
  const { tokens, add } = recorder()
  const onText = ({ chars }) => add(chars)
  const ignore = () => {}
  const handler = {
    onStartTag: ({ tagName, attrs, selfClosing }) =>
      add({
        name: tagName,
        attribs: Object.fromEntries(attrs.map((a) => [a.name, a.value])),
        isSelfClosing: selfClosing,
      }),
    onEndTag: ({ tagName }) => add({ end: tagName }),
    onCharacter: onText,
    onWhitespaceCharacter: onText,
    onComment: ignore,
    onDoctype: ignore,
    onEof: ignore,
  }
  new Tokenizer({}, handler).write(html, true)
  return tokens
}

test('any markup gives the tokens that parse5 gives', async () => {
  const markup = fc.array(fc.constantFrom(...ATOMS), { maxLength: 24, size: 'max' }).map((atoms) => atoms.join(''))
  await fc.assert(
    fc.property(markup, (html) => {
      expect(ours(html)).toEqual(standard(html))
    }),
    { seed: 20261221, numRuns: Number(process.env.RUNS ?? 5000) },
  )
})

test('scripts, styles and titles hold text', () => {
  expect(ours('<script>"<b>&lt;</scripts>"</SCRIPT ><title><b>&lt;</title>').filter((token) => !token.name)).toEqual([
    '"<b>&lt;</scripts>"',
    { end: 'script' },
    '<b><',
    { end: 'title' },
  ])
})

const RUNS = Number(process.env.RUNS ?? 5000)
const shape = (node) =>
  node.type === 'text' ? node.data : [node.type, node.name, node.attribs, ...node.children.map(shape)]
const page = (body, head = '') => `<!doctype html>\n<html>\n<head>${head}</head>\n<body>${body}</body>\n</html>\n`
const markdownOf = (html) => htmlToMarkdown(html).markdown

const NAMES = `a annotation-xml applet b body br button caption code col colgroup dd desc dialog div dl dt font
  foreignObject form frameset h1 h2 head hr html i iframe image img input li listing main marquee math mi nobr noframes
  noscript object ol optgroup option p path plaintext pre rb rp rt ruby script search select span style svg table tbody
  td template textarea th title tr ul x-y xmp`.split(/\s+/)
const TEXTS = ['x', 'é', ' ', '\n', '&amp;', '&#10;', '&not', '<!--c-->']
const ODD = ['\0', '\r', '<', '</>', '<!--', '-->', '<![CDATA[x]]>', '<!doctype html>', '<i title="', '">', "<q a='>"]
const ATTRIBUTES = ['', '', ' class="a b"', ' viewBox=0 xlink:href="é&amp"', ' type=hidden color=red data-v-1']
const name = fc.constantFrom(...NAMES)
const piece = fc.oneof(
  fc.constantFrom(...TEXTS, ...ODD),
  fc.tuple(name, fc.constantFrom('<%>', '</%>', '<%/>')).map(([each, form]) => form.replace('%', each)),
)
const soup = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''))

/** Tags that close in order, each path being elements one inside the other. */
const nested = (paths) =>
  fc.letrec((tie) => ({
    nodes: fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.flat()),
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...TEXTS).map((text) => [text]),
      fc.tuple(fc.constantFrom(...paths), fc.constantFrom(...ATTRIBUTES), tie('nodes')).map(([path, attrs, inner]) => {
        const names = path.split('>')
        return [...names.map((each) => `<${each}${attrs}>`), ...inner, ...names.reverse().map((each) => `</${each}>`)]
      }),
    ),
  })).nodes
const USUAL = 'div p a b span pre h2 ul>li dl>dd table>tbody>tr>td table>caption select>option svg>g math>mi ruby>rt'
const usual = nested([...USUAL.split(' '), 'template', 'noscript', 'form', 'button'])
const mutated = fc
  .tuple(usual, fc.nat(), fc.nat(1), fc.oneof(fc.constant(''), piece))
  .map(([parts, at, cut, added]) => parts.toSpliced(at % (parts.length + 1), cut, added).join(''))
const OPTIONAL = /^<(\/(p|li|dd|dt|td|th|tr|tbody)>|tbody)/
const terse = fc
  .tuple(nested([...USUAL.split(' '), 'li', 'dl>dt', 'dd', 'td', 'tr>th', 'template']), fc.nat())
  .map(([parts, bits]) => parts.filter((part, at) => !OPTIONAL.test(part) || (bits >> (at % 30)) & 1).join(''))
const anyNesting = nested([...NAMES, ...USUAL.split(' ')]).map((parts) => parts.join(''))

describe('the strict reader gives the tree of parse5, or nothing', () => {
  const asBytes = (text) => Buffer.from(text).toString('latin1')
  const decode = (bytes) => Buffer.from(bytes, 'latin1').toString()
  const frames = [(html) => html, page, (html) => page('x', html), (html) => html + page(''), (html) => page('') + html]

  test.each([
    ['tag soup', soup, 0.1],
    ['any tags, closed in order', anyNesting, 0.3],
    ['well-formed pages with one slip', mutated, 0.2],
    ['pages that leave out optional tags', terse, 0.2],
  ])('%s', async (_, markup, share) => {
    let taken = 0
    for (const [inner, frame] of await fc.sample(fc.tuple(markup, fc.constantFrom(...frames)), {
      seed: 1,
      numRuns: RUNS,
    })) {
      const html = frame(inner)
      const expected = shape(readAsBrowser(html))
      expect(shape(parseHtml(asBytes(html), decode)), html).toEqual(expected)
      if (readWellFormed(html)) taken++
    }
    expect(taken / RUNS).toBeGreaterThan(share)
  })

  test('it takes what hosts write', () => {
    const head = '<meta charset="utf-8"><template><svg><path/></svg></template><noscript><img src="a"></noscript>'
    const body = '<select> <option>a</option></select><svg><title>b</title></svg><ul><li><ul><li>c</li></ul></li></ul>'
    expect(readWellFormed(page(body, head))).toBeDefined()
  })

  test('it takes what old manuals write', () => {
    const html = page('<table><tr><th>a<td><p>b</td><tr><td>c</table><ul><li><p>d<p>e<li>f</ul><dl><dt>g<dd>h</dl>')
    expect(shape(readWellFormed(html))).toEqual(shape(readAsBrowser(html)))
  })
})

test('taking runs of characters changes none of the tokens of parse5', async () => {
  const atoms = [...ATOMS, ...['\r', '\r\n', '\0', '\t', '😀', '\ud83d', 'word', '<script>', '</script>', '<style>']]
  const markup = fc.array(fc.constantFrom(...atoms), { maxLength: 24, size: 'max' }).map((each) => each.join(''))
  // parse5 drops what it has read every 64 KB.
  const long = `<p title="${'a 😀'.repeat(20_000)}">${'b  c😀&amp;\r\n'.repeat(20_000)}<style>${'d '.repeat(40_000)}`
  for (const html of [long, ...(await fc.sample(markup, { seed: 1, numRuns: RUNS }))]) {
    const parser = new Parser()
    parser.tokenizer = new RunTokenizer(parser.options, parser)
    parser.tokenizer.write(html, true)
    expect(serialize(parser.document), html).toBe(serialize(parse(html)))
  }
})

test('<main> read alone is the <main> of the whole page', async () => {
  let taken = 0
  const around = fc.oneof(soup, mutated, anyNesting)
  for (const [before, inner, after] of await fc.sample(fc.tuple(around, usual, soup), { seed: 1, numRuns: RUNS })) {
    const html = page(`${before}<main id="m">${inner.join('')}</main>${after}`)
    const alone = readWellFormed(mainOf(html) ?? '')
    if (alone?.children.length !== 1) continue
    taken++
    const whole = select(readAsBrowser(html), 'main')
    expect(shape(alone.children[0]), html).toEqual(whole && shape(whole))
  }
  expect(taken / RUNS).toBeGreaterThan(0.3)
})

const RED = '<span style="color:red">'
test.each([
  `<pre>${RED}\na</span></pre>`,
  `<pre>&am${RED}p;</span> <${RED}br></span></pre>`,
  `<pre><textarea>${RED}a</span></textarea></pre>`,
  `<textarea><pre>${RED}a</span></pre></textarea>`,
  `<pre-view>${RED}a</span><span class="token x"> b</span></pre-view><pre>c</pre>`,
  '<pre><span></span><span class="n">\na</span>&am<span class="p">p;</span><span class="o">&lt;</span></pre>',
])('dropping a highlighter’s tags changes no text of %j', (html) => {
  expect(rawText(parseHtml(html))).toBe(rawText(readAsBrowser(html)))
})

test.each([
  '<p><b>Menu</p><main><h1>A</h1>text</main>',
  '<textarea><main>no</textarea><main><h1>A</h1>text</main>',
  '<main><h1>A</h1><div>text</main><p>Footer</p><!-- </main> -->',
  '<main><h1>A</h1><table>above<tr><td>a</td><b>bold</b></table><a href="/a">one<p>two</a> three</main>',
])('%s reads as a browser mends it', (body) => {
  expect(markdownOf(page(body))).toBe(markdownOf(serialize(parse(page(body)))))
})

test.each([
  ['<tr><td>a<td>b', 'a\n\nb\n'],
  ['<td>a</td><td>b</td>', 'a\n\nb\n'],
  ['<pre>\n\na</pre>', '```\n\na\n```\n'],
  ['<p>a<template><p>b</template><noscript><p>c</p></noscript>', 'a\n\nc\n'],
  ['<script src="a"/><title/><iframe/><textarea/><a id="a"/><p>a</p><script>b</script>', 'a\n'],
  ['<script src="a"/>b()</script><my-icon hidden/>a', 'a\n'],
  ['<b/>a', '**a**\n'],
  ['<html xmlns="http://www.w3.org/1999/xhtml"><head><title/></head><body><b/><i hidden=""/>a</body></html>', 'a\n'],
  [page('<p>a', '<noscript>Turn on scripts</noscript>'), 'a\n'],
])('%j loses nothing', (html, markdown) => {
  expect(markdownOf(html)).toBe(markdown)
})

test('a mended page has lower-case names, and no comments or implied body', () => {
  expect(shape(parseHtml('<P>a<!--b-->c<svg viewBox="0"><clipPath xlink:href="#d">')).slice(3)).toEqual([
    ['tag', 'p', {}, 'ac', ['tag', 'svg', { viewbox: '0' }, ['tag', 'clippath', { 'xlink:href': '#d' }]]],
  ])
})

test('the limits hold on a page that needs mending', () => {
  expect(() => parseHtml(`</p>${'<div>'.repeat(100_000)}`)).toThrow('nested more than 500 deep')
  const formatting = Array.from({ length: 400 }, (_, at) => `<b id="${at}">`).join('')
  expect(() => parseHtml(`<p>${formatting}${'<p>a'.repeat(1000)}`)).toThrow('too many formatting tags')
})
