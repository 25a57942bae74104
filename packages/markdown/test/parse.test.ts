import * as fc from 'fast-check'
import { Tokenizer } from 'parse5'
import { expect, test } from 'vitest'
import { tokenize } from '../src/html/tokenize.ts'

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
    isInForeignContent: () => false,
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
