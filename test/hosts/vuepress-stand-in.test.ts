import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { llmsPlugin } from '../../dist/vuepress.js'
import { linksOf, readOutput } from '../support/output.ts'
import { build, ROOT, scratchSite } from '../support/sites.ts'

let dir: string
beforeAll(async () => {
  dir = scratchSite('test/sites/vuepress')
  cpSync(join(ROOT, 'test/sites/vuepress/stand-in'), join(dir, 'docs'), { recursive: true })
  await build(dir, 'built', { command: 'vuepress build docs' })
})

/** What the two plugins wrote for one setup of `stand-in/.vuepress/setups.js`. */
const runOf = (setup: string) => ({
  real: readOutput(join(dir, 'runs', setup, 'real')),
  ours: readOutput(join(dir, 'runs', setup, 'ours')),
})
const pageLines = (index: string) => index.split('\n').filter((line) => /^- \[/.test(line) && !/\/llms\./.test(line))
const urlsOf = (full: string) => Array.from(full.matchAll(/^url: '?([^'\n]+)/gm), (match) => match[1])

describe.each(['defaults', 'all', 'chinese', 'noTwins', 'twinsAlone', 'filtered', 'template'])('%s', (setup) => {
  // The French home page is all front matter. The real plugin sees no text in it.
  const isShared = (text: string) => !text.includes('fr/index.md')

  test('has the file names of the real plugin', () => {
    const { real, ours } = runOf(setup)
    expect(Object.keys(real.written).length).toBeGreaterThan(1)
    expect(Object.keys(ours.written).filter(isShared)).toEqual(Object.keys(real.written))
  })

  test('has its index lines, in its order', () => {
    const lines = ({ written }: ReturnType<typeof readOutput>) =>
      Object.keys(written).flatMap((path) => (path.endsWith('llms.txt') ? pageLines(written[path]) : []))
    const { real, ours } = runOf(setup)
    expect(lines(ours).filter(isShared)).toEqual(lines(real))
  })

  test('leaves the HTML as it is', () => {
    const { real, ours } = runOf(setup)
    expect(ours.read('guide/a.html')).toBe(real.read('guide/a.html'))
  })
})

test('the default index is one flat list, whose links start at /', () => {
  expect(runOf('defaults').ours.read('llms.txt')).toBe(`# Hero

> A tagline.

Some details.

## Table of Contents

- [Home](/v2/index.md)
- [Changelog](/v2/changelog.md)
- [Draft](/v2/draft.md)
- [Moved](/v2/elsewhere/index.md)
- [Guide](/v2/guide/index.md)
- [Titled](/v2/guide/a.md): Its own description.
- [B](/v2/guide/b.md)
`)
})

test('the full file has the pages of the real one, in its order', () => {
  const { real, ours } = runOf('defaults')
  expect(urlsOf(ours.read('llms-full.txt'))).toHaveLength(7)
  expect(urlsOf(ours.read('llms-full.txt'))).toEqual(urlsOf(real.read('llms-full.txt')))
})

test('a twin is made from the page as built, and links to the HTML of a locale that is not written', () => {
  expect(runOf('defaults').ours.body('guide/a.md')).toBe(
    '# A\n\nText for [b](/v2/guide/b.md) and [Chinese](/v2/zh/a.html).\n\n> [!TIP]\n> A tip.\n\nFor models.\n',
  )
})

test("a locale's head comes from its hero, else from the site", () => {
  const { ours } = runOf('all')
  expect(ours.read('fr/llms.txt')).toMatch(/^# Héros\n\n> Un slogan\.\n/)
  expect(ours.read('zh/llms.txt')).toMatch(/^# 站点\n\n> 站点描述。\n\nThis file contains links to all documentation/)
})

test('alternate links lead to indexes that exist', () => {
  const { ours } = runOf('all')
  expect(linksOf(ours.read('llms.txt')).slice(0, 2)).toEqual([
    'https://docs.example.test/v2/zh/llms.txt',
    'https://docs.example.test/v2/fr/llms.txt',
  ])
  expect(ours.read('zh/llms.txt')).not.toContain('Alternate')
  expect(ours.deadLinks('https://docs.example.test/v2/')).toEqual([])
})

test("`filter` and `transformMarkdown` get VuePress's page", () => {
  const { ours } = runOf('filtered')
  expect(ours.body('guide/b.md')).toMatch(/\nFrom guide\/b\.md\n$/)
  expect(ours.read('llms-full.txt')).toContain('From guide/b.md')
})

test('a template, its getters and their state give the very text of the real plugin', () => {
  const { real, ours } = runOf('template')
  expect(ours.read('llms.txt')).toContain(
    '"/v2/","https://docs.example.test",".md","/","Site title",false] {unknown} $& $1',
  )
  expect(ours.read('llms.txt')).toBe(real.read('llms.txt'))
})

test('a template for one locale changes that locale alone', () => {
  const { ours } = runOf('perLocale')
  expect(ours.read('zh/llms.txt')).toBe('第一段。\n')
  expect(ours.read('llms.txt')).toContain('- [fr-FR](/v2/fr/llms.txt)\n\nSome details.\n\n## Pages')
  expect(ours.read('fr/llms.txt')).toContain('> Un slogan.\n\nThis file')
})

test('a getter that throws, or an unknown locale, fails the build by name', () => {
  expect(runOf('throwing').ours.read('error.txt')).toMatch(/llms\.txt.*llmsTxtTemplateGetter\.toc threw TypeError/)
  expect(runOf('unknownLocale').ours.read('error.txt')).toMatch(/'\/de\/', which is not a locale.*'\/zh\/'/)
})

test.each([
  [{ llmsTxtt: true }, 'Did you mean llmsTxt?'],
  [{ filter: 'guide' }, 'The option filter must be'],
  [{ transformMarkdown: true }, 'The option transformMarkdown must be a function'],
  [{ llmsTxtTemplate: 1 }, 'The option llmsTxtTemplate must be'],
  [{ locales: { '/zh/': { sections: [] } } }, 'has no sections'],
])('%j is refused at once', (options, message) => {
  expect(() => llmsPlugin(options)).toThrow(message)
})
