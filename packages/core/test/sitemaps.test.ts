import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { summarize } from '../src/index.ts'
import { build, buildFolder, type Files, folderOf, html, page, SITE, writeFiles } from './build.ts'

const pages = [
  page('/api/jobs/retry', 'Retry'),
  { ...page('/guide/', 'Guide'), lastUpdated: new Date('2026-03-01T12:00:00Z') },
  page('/guide/q&a', 'Q [and] A'),
  page('/', 'Home'),
]

test('sitemap.md nests every twin, with its date', async () => {
  expect((await build(pages, { sitemap: ['md'] })).read('sitemap.md')).toBe(`# Sitemap

- [Home](${SITE}/index.md)
- API
  - Jobs
    - [Retry](${SITE}/api/jobs/retry.md)
- [Guide](${SITE}/guide/index.md) (2026-03-01)
  - [Q (and) A](${SITE}/guide/q&a.md)
`)
})

test('sitemap.xml and sitemap.txt list pages and PDFs, by depth and then by name', async () => {
  const files = { 'a b.PDF': '%PDF', 'private/c.pdf': '%PDF', 'robots.txt': 'User-agent: *\nDisallow: /private/' }
  const out = await build({ outDir: folderOf(files), pages }, { sitemap: ['xml', 'txt'] })
  const paths = ['', 'a%20b.PDF', 'guide/', 'guide/q&a', 'api/jobs/retry']
  expect(out.read('sitemap.txt')).toBe(paths.map((path) => `${SITE}/${path}\n`).join(''))
  expect(out.read('sitemap.xml')).toContain(
    `  <url><loc>${SITE}/guide/</loc><lastmod>2026-03-01</lastmod></url>\n  <url><loc>${SITE}/guide/q&amp;a</loc></url>\n`,
  )
  const without = await build({ outDir: folderOf(files), pages }, { sitemap: ['txt'], sitemapPdfs: false })
  expect(without.read('sitemap.txt')).not.toMatch(/pdf/i)
})

test('with no address known, only sitemap.md can be written', async () => {
  const out = await build({ url: undefined, pages }, { sitemap: ['md', 'xml'] })
  expect(out.files.filter((path) => path.startsWith('sitemap'))).toEqual(['sitemap.md'])
  expect(out.warnings).toContainEqual(expect.stringMatching(/sitemap\.xml.*domain/))
})

test('past 50,000 URLs, sitemap.xml is an index of parts', async () => {
  const many = Array.from({ length: 50_001 }, (_, at) => ({ route: `/p${at}`, html: '<p>Text.</p>' }))
  const out = await build(many, { sitemap: ['xml'], llmsTxt: false, llmsFullTxt: false, llmsPageTxt: false })
  const locations = (path: string) => Array.from(out.read(path).matchAll(/<loc>(.*?)</g), ([, url]) => url)
  expect(out.read('sitemap.xml').slice(0, 200)).toContain(
    '<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
  )
  expect(locations('sitemap.xml')).toEqual([`${SITE}/sitemap-part-1.xml`, `${SITE}/sitemap-part-2.xml`])
  expect([1, 2].map((part) => locations(`sitemap-part-${part}.xml`).length)).toEqual([50_000, 1])
})

describe('dates', () => {
  const SETTINGS = ['user.name=Author', 'user.email=author@example.test', 'commit.gpgsign=false']
  const git = (cwd: string, ...command: string[]) =>
    execFileSync('git', [...SETTINGS.flatMap((each) => ['-c', each]), ...command], { cwd, stdio: 'pipe' })
  function repository(commits: Record<string, Files>): string {
    const dir = folderOf()
    git(dir, 'init')
    for (const [day, files] of Object.entries(commits)) {
      writeFiles(dir, files)
      git(dir, 'add', '.')
      git(dir, 'commit', '-m', 'Edit', `--date=${day}T23:30:00-0800`)
    }
    return dir
  }
  const history = {
    '2024-01-01': {
      'docs/a.md': 'One.',
      'docs/安 装.md': 'One.',
      'docs/own.md': '---\nlastUpdated: 2020-05-05\n---\nOne.',
    },
    '2024-02-02': { 'docs/a.md': 'Two.' },
    '2024-03-03': { 'code.js': '' },
  }

  test('come from the page, else from its last commit', async () => {
    const dir = repository(history)
    writeFiles(dir, { 'docs/new.md': 'New.' })
    const out = await buildFolder(join(dir, 'docs'), { sitemap: ['xml'] }, folderOf())
    expect(Object.fromEntries(out.twins.map((path) => [path, out.fields(path).last_updated]))).toEqual({
      'a.md': '2024-02-02',
      'new.md': undefined,
      'own.md': '2020-05-05',
      '安 装.md': '2024-01-01',
    })
    expect(out.read('sitemap.xml')).toContain(`${SITE}/a.md</loc><lastmod>2024-02-02<`)
    expect(out.warnings).toEqual([])
  })

  test('come from the HTML files, where they are what is committed', async () => {
    const out = await buildFolder(repository({ '2024-01-01': { 'a.html': html('A') } }))
    expect(out.fields('a.md').last_updated).toBe('2024-01-01')
  })

  test('are left out in a shallow clone, which is a warning only if a sitemap wants them', async () => {
    const clone = folderOf()
    git(clone, 'clone', '--depth=1', pathToFileURL(repository(history)).href, '.')
    const out = await buildFolder(join(clone, 'docs'), { strict: true }, folderOf())
    expect(out.fields('a.md')).not.toHaveProperty('last_updated')
    expect(summarize(out.report)).toContainEqual(expect.stringContaining('shallow clone'))
    const mapped = await buildFolder(join(clone, 'docs'), { sitemap: ['xml'] }, folderOf())
    expect(mapped.warnings).toEqual([expect.stringContaining('shallow clone')])
  })
})
