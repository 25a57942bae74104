import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { validate } from '../src/index.ts'
import { build, folderOf, page, SITE } from './build.ts'

const SEED = 20_260_301
const joined = (unit: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(unit, { minLength: 1, maxLength }).map((parts) => parts.join(''))

const SYNTAX = [
  ...'[]()<>*_`\\#&!|~:"\'-{}%@$ \n\t',
  ': ',
  ' #',
  '---',
  '&amp;',
  '<b>',
  '{toc}',
  '1.',
  'null',
  '\u2028',
  '\x85',
]
const text = joined(fc.oneof(fc.constantFrom(...SYNTAX), fc.constantFrom('a', 'é', '安', '😀'), fc.string()), 8)
const oneLine = (value: string) => value.replace(/[\s\p{Cc}]+/gu, ' ').trim()

/** The pattern of the format's reference parser. */
const LINE = /^- \[(?<title>[^\]]+)\]\((?<url>[^)]+)\)(?::\s*(?<description>.*))?$/

const markdown = new MarkdownIt({ html: true })
/** A line as a CommonMark parser reads it. Markup shows as its token's name. */
function readBack(line: string): string {
  const tokens = markdown.parse(line, {}).flatMap(({ children }) => children ?? [])
  return tokens.map(({ type, content }) => (type === 'text' ? content : `«${type}»`)).join('')
}

test('any title and description give front matter and an index line that read back', async () => {
  const filled = text.filter((value) => oneLine(value) !== '')
  const pages = fc.array(fc.record({ title: filled, description: filled }), { minLength: 10, maxLength: 10 })
  const property = fc.asyncProperty(pages, filled, async (all, siteText) => {
    const site = all.map((fields, at) => ({ ...page(`/s${at}/a`), ...fields }))
    const out = await build({ title: siteText, description: siteText, pages: site }, { descriptionLength: 1000 })
    const index = out.read('llms.txt')
    expect(validate(index).filter(({ severity }) => severity !== 'info')).toEqual([])
    expect(readBack(index.split('\n')[0] ?? '')).toBe(oneLine(siteText))
    expect(readBack(index.split('\n')[2] ?? '')).toBe(oneLine(siteText))

    const lines = index.split('\n').filter((line) => line.startsWith('- '))
    for (const [at, { title, description }] of all.entries()) {
      expect(out.fields(`s${at}/a.md`).description).toBe(oneLine(description))
      expect(LINE.exec(lines[at] ?? '')?.groups?.url).toBe(`${SITE}/s${at}/a.md`)
      const label = oneLine(title).replaceAll('[', '(').replaceAll(']', ')')
      expect(readBack(lines[at] ?? '')).toBe(`«link_open»${label}«link_close»: ${oneLine(description)}`)
    }
  })
  await fc.assert(property, { seed: SEED, numRuns: 100 })
})

const NAMES = [
  'a',
  'A',
  'index',
  'a.html',
  'a.md',
  'index.html',
  'index.md',
  'llms.txt',
  'llms',
  '.pagetwin.json',
  '.x',
]
const PIECES = [...' %#?()[]&+;=é安', 'e\u0301', '%20', '%2F', '%2e%2e', '&amp;', 'a', '1.2']
const segment = fc.oneof({ weight: 2, arbitrary: fc.constantFrom(...NAMES) }, joined(fc.constantFrom(...PIECES), 3))
const route = fc
  .tuple(fc.array(segment, { maxLength: 3 }), fc.boolean())
  .map(([segments, isFolder]) => `/${segments.join('/')}${isFolder && segments.length ? '/' : ''}`)

// Where the disk ignores case or accents, such routes share a file, and the build warns of it.
test.skipIf(process.platform !== 'linux')('any routes give distinct files, each reached by its URL', async () => {
  const property = fc.asyncProperty(fc.uniqueArray(route, { minLength: 1, maxLength: 12 }), async (routes) => {
    const parent = folderOf()
    const outDir = join(parent, 'out')
    const out = await build({
      outDir,
      base: '/v2/',
      pages: [page('/home', 'Home'), ...routes.map((each, at) => page(each, `P${at}`))],
    })
    expect(readdirSync(parent)).toEqual(['out'])

    const lines = out.read('llms.txt').split('\n')
    for (const [at, each] of routes.entries()) {
      // A folder cannot have the name of an index or of the manifest.
      if (/\/(llms\.txt|\.pagetwin\.json)\//.test(each)) {
        expect(out.leftOut[each]).toBe('no place for its twin')
        continue
      }
      const url = new URL(
        lines.map((line) => LINE.exec(line)?.groups).find((link) => link?.title === `P${at}`)?.url ?? '',
      )
      const file = join(outDir, decodeURIComponent(url.pathname.replace(/^\/v2\//, '')))
      expect(existsSync(file) && readFileSync(file, 'utf8')).toContain(`\n# P${at}\n`)
    }
  })
  await fc.assert(property, { seed: SEED, numRuns: 200 })
})
