import { HtmlRenderer, Parser } from 'commonmark'
import spec from 'commonmark-spec'
import { expect, test } from 'vitest'
import { htmlToMarkdown } from '../src/index.ts'

const withTabs = (text) => text.replaceAll('→', '\t')

function hasRawHtml(markdown) {
  const walker = new Parser().parse(markdown).walker()
  for (let step = walker.next(); step; step = walker.next()) if (step.node.type.startsWith('html_')) return true
  return false
}

/** White space is kept inside `<pre>`, and collapsed elsewhere. */
const normalize = (html) =>
  html
    .split(/(<pre>[\s\S]*?<\/pre>)/)
    .map((part, at) =>
      at % 2
        ? part
        : part
            .replace(/\s+/g, ' ')
            .replace(/ ?(<\/?(p|li|ul|ol|h\d|hr|br|blockquote)\b[^>]*>) ?/g, '$1')
            .trim(),
    )
    .join('')

const examples = spec.tests.filter(({ markdown }) => !hasRawHtml(withTabs(markdown)))

test('only the examples that hold raw HTML are left out', () => {
  expect([examples.length, spec.tests.length]).toEqual([580, 652])
})

test.each(examples)('example $number ($section) renders the same again', ({ html }) => {
  const { markdown } = htmlToMarkdown(withTabs(html))
  expect(normalize(new HtmlRenderer().render(new Parser().parse(markdown))), markdown).toBe(normalize(withTabs(html)))
})
