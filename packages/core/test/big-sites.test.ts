import { describe, expect, test, vi } from 'vitest'
import { linksOf } from '../../../test/support/output.ts'
import { summarize, validate } from '../src/index.ts'
import { type Built, build, page, SITE } from './build.ts'

const pathOf = (url: string) => url.slice(SITE.length + 1)

/** Checks that every index fits and is valid, and that every page is two steps from the root. */
function expectSplit(out: Built, limit: number) {
  const parts = linksOf(out.read('llms.txt')).map(pathOf)
  for (const path of ['llms.txt', ...parts]) {
    expect(path).toMatch(/(^|\/)llms\.txt$/)
    expect(out.read(path).length).toBeLessThanOrEqual(limit)
    expect(validate(out.read(path)).filter(({ severity }) => severity !== 'info')).toEqual([])
  }
  expect(parts.flatMap((path) => linksOf(out.read(path)).map(pathOf)).sort()).toEqual(out.twins)
}

test('5,000 pages, 4,000 of them in one section, are all two steps from the root', async () => {
  const pages = Array.from({ length: 5000 }, (_, at) =>
    page(`/${at < 4000 ? 'api' : `topic-${at % 10}`}/p${at}`, `Page ${at}`),
  )
  const out = await build(pages)
  expect(out.twins).toHaveLength(5000)
  expectSplit(out, 50_000)
  expect(out.read('llms.txt')).toMatch(
    /^- \[API \(1 of \d+\)\]\(\S+\): Page 0 – Page \d+ \(\d+ pages, about [\d,]+ tokens\)$/m,
  )
  expect(out.read('llms.txt')).toMatch(/^- \[Topic 3\]\(\S+\): 100 pages, about [\d,]+ tokens$/m)
  expect(out.warnings).toEqual([expect.stringMatching(/^llms-full\.txt is .* bundles/)])
})

test('short sections share an index when there are too many to list', async () => {
  const pages = Array.from({ length: 100 }, (_, at) => page(`/s${at}/a`, `Page ${at}`))
  const out = await build([...pages, page('/changelog')], { maxIndexChars: 2000 })
  expectSplit(out, 2000)
  expect(out.sections().map(([title]) => title)).toEqual(['Sections', 'Optional'])
})

const pages = [page('/api/a', 'A', '<p>One.</p><h2>Use</h2><pre><code># kept</code></pre>'), page('/guide/b', 'B')]

describe('bundles', () => {
  const locales = [{ path: '/' }, { path: '/zh/' }]
  const site = { locales, pages: [...pages, page('/zh/api/a', '甲')] }
  const titles = (text: string) => text.match(/^# [A-Z甲]$/gm)

  test('hold each section of each locale, and the index links to them', async () => {
    const out = await build(site, { bundles: true })
    expect(titles(out.read('llms/api.txt'))).toEqual(['# A'])
    expect(titles(out.read('llms/guide.txt'))).toEqual(['# B'])
    expect(titles(out.read('zh/llms/api.txt'))).toEqual(['# 甲'])
    expect(out.read('llms.txt')).toMatch(/^- \[API\]\(\S+\/llms\/api\.txt\): 1 page, about \d+ tokens$/m)
    expect(out.warnings).toEqual([])
  })

  test('can be named, and a name cannot leave the folder', async () => {
    const bundles = [
      { name: '../All of it', match: ['/api/**', '/guide/**'], description: 'Everything.' },
      { name: 'guide', match: '/guide/**' },
    ]
    const out = await build(site, { bundles })
    const paths = out.files.filter((path) => path.includes('llms/'))
    expect(paths).toEqual(['llms/all-of-it.txt', 'llms/guide.txt', 'zh/llms/all-of-it.txt'])
    expect(titles(out.read('llms/all-of-it.txt'))).toEqual(['# A', '# B'])
    expect(out.read('llms.txt')).toContain('all-of-it.txt): Everything. (2 pages, about ')
  })

  test('that match no page are noted, like such sections', async () => {
    const out = await build(site, {
      bundles: [{ name: 'sdk', match: '/skd/**' }],
      sections: [{ title: 'SDK', match: '/skd/**' }],
    })
    expect(out.report.notes).toEqual(['The section "SDK" matches no page.', 'The bundle "sdk" matches no page.'])
  })
})

describe('fullFormat', () => {
  test('headings', async () => {
    const out = await build({ description: 'A queue.', pages }, { fullFormat: 'headings' })
    expect(out.read('llms-full.txt').split('\n\n')).toEqual([
      ...['# Kettle', '> A queue.', '## API', `### [A](${SITE}/api/a.md)`, 'One.', '#### Use', '```\n# kept\n```'],
      ...['---', '## Guide', `### [B](${SITE}/guide/b.md)`, 'About B.\n'],
    ])
  })

  test('structured', async () => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '1700000000')
    const out = await build({ description: 'A queue.', pages: pages.slice(1) }, { fullFormat: 'structured' })
    vi.unstubAllEnvs()
    const [double, single] = ['='.repeat(80), '-'.repeat(80)]
    expect(out.read('llms-full.txt').split('\n').filter(Boolean)).toEqual([
      ...[double, 'Kettle', double, 'Generated: 2023-11-14T22:13:20.000Z', 'Total Pages: 1', `Base URL: ${SITE}/`],
      ...['A queue.', 'Table of Contents:', '1. B', double, 'PAGE 1 OF 1', double, 'TITLE: B', `URL: ${SITE}/guide/b`],
      ...[`MARKDOWN: ${SITE}/guide/b.md`, 'DESCRIPTION: About B.', 'PATH: /guide/b', single, 'CONTENT', single],
      ...['# B', 'About B.', 'END OF PAGE 1', double, 'END OF DOCUMENTATION', double],
    ])
  })
})

test('a build checks its own index, with one warning for each rule', async () => {
  const details = `See [one](${SITE}/gone.md), [two](/gone), [a page](/api/a) and [others](https://other.example.test/a.md).`
  const out = await build(pages, { details, llmsTxtTemplate: '{title}\n\n{details}\n\n### Deep\n\n{toc}' })
  expect(out.warnings).toEqual([
    expect.stringMatching(/^llms\.txt:1: .*\(missing-h1\)$/),
    expect.stringMatching(/^llms\.txt:1: .*\(missing-summary\)$/),
    expect.stringMatching(/^llms\.txt:5: .*\(deep-heading\)$/),
    expect.stringMatching(/^llms\.txt:3: \S+gone\.md leads nowhere.*\(dead-link, and 1 more like it\)$/),
  ])
})

test('the summary says that its token counts are estimates', async () => {
  const { report } = await build([...pages, page('/404')])
  expect(summarize(report)).toEqual([
    expect.stringMatching(/^2 twins \(\d+ B\)$/),
    expect.stringMatching(/^llms\.txt \(2 pages, \d+ B, an estimated \d+ tokens\)$/),
    expect.stringMatching(/^llms-full\.txt \(2 pages, \d+ B, an estimated \d+ tokens\)$/),
    '1 page left out: 404 page',
  ])
})

test('text that does not fit in memory comes back from the disk unchanged', async () => {
  const body = (at: number) => `${at} 安装 ${'x'.repeat(12_000_000 - at * 1000)}`
  const out = await build(
    [0, 1, 2, 3].map((at) => page(`/p${at}`, 'A', `<pre>${body(at)}</pre>`)),
    { llmsFullTxt: false },
  )
  for (const at of [0, 1, 2, 3]) expect(out.body(`p${at}.md`) === `# A\n\n\`\`\`\n${body(at)}\n\`\`\`\n`).toBe(true)
  expect(out.files.filter((path) => path.startsWith('.'))).toEqual(['.pagetwin.json'])
})
