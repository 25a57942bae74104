import { expect, test } from 'vitest'
import { contents, folder, pagetwin } from './run.ts'

const TITLE = 'Café // "a", ]'
const JSON_TEXT = JSON.stringify({ title: TITLE }, null, 2)
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

async function build(name, content) {
  const cwd = folder({
    'site/index.html': '<main><h1>Home</h1><p>Words.</p></main>',
    'title.ts': `export const title: string = '${TITLE}'`,
    ...(content !== undefined && { [name]: content }),
  })
  const run = await pagetwin(['build', 'site', '--url', 'https://x.test', '--config', name], { cwd })
  return { ...run, index: contents(cwd)['site/llms.txt'] }
}

test.each([
  ['a.json', `\ufeff${JSON_TEXT.replaceAll('\n', '\r\n')}`],
  ['a.JSON', utf16(JSON_TEXT)],
  ['a.json', Buffer.from(JSON_TEXT, 'latin1')],
  ['a.jsonc', `// Options\n{ "$schema": "x", /* "a": 1, */ "title": ${JSON.stringify(TITLE)}, // why\n}`],
  ['a.js', `export default ${JSON_TEXT}`],
  ['a.mjs', `export default await Promise.resolve(${JSON_TEXT})`],
  ['a.cjs', `module.exports = ${JSON_TEXT}`],
  ['a.js', utf16(`module.exports = ${JSON_TEXT}`)],
  [
    'a.ts',
    `import { defineConfig, type Options } from 'pagetwin'\nimport { title } from './title'\nexport default defineConfig({ title } satisfies Options)`,
  ],
])('%s is read (%#)', async (name, content) => {
  const { code, index } = await build(name, content)
  expect(code).toBe(0)
  expect(index.split('\n')[0].replaceAll('\\', '')).toBe(`# ${TITLE}`)
})

test.each([
  ['gone.json', undefined, 'no such file or directory'],
  ['a.json', '', 'the file is empty'],
  ['a.json', '{\n  "title": "a"\n  "details": "b"\n}', 'line 3: not valid JSON'],
  ['a.yaml', 'title: a', 'A config is JSON, or ends in .js or .ts.'],
  ['a.json', '[]', 'must be an object'],
  ['a.json', '{ "titel": "a", "strict": "yes" }', 'Did you mean title?'],
  ['a.ts', 'export const title = "a"', 'export default'],
  ['a.js', 'const title = "a"', 'export default'],
  ['a.js', 'throw new Error("No token")', 'No token'],
  ['a.ts', 'export default {', 'Unexpected token'],
  ['a.ts', 'import a from "./gone"\nexport default a', './gone'],
])('%s with %j is a fault, told in one line', async (name, content, message) => {
  const { code, stderr, index } = await build(name, content)
  expect([code, index]).toEqual([1, undefined])
  expect(stderr).toMatch(new RegExp(`^pagetwin: ${name}: .*\\n$`))
  expect(stderr).toContain(message)
})
