import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { linksOf } from '../../../test/support/output.ts'
import type { Options, Site } from '../src/index.ts'
import { build, buildMarkdown, folderOf, links, page, SITE } from './build.ts'

const bases: [string, Partial<Site>, Options][] = [
  ['the host', { base: '/v2/' }, {}],
  ['the host, without slashes', { base: 'v2' }, {}],
  ["the host's URL", { url: `${SITE}/v2` }, {}],
  ['domain', { url: undefined }, { domain: `${SITE}/v2/` }],
  ['both', { base: '/v2/', url: `${SITE}/v2/` }, { domain: `${SITE}/v2` }],
]
test.for(bases)('a base path from %s is once in every URL, and in no path', async ([, site, options]) => {
  const pages = [page('/', 'Home', links('/v2/a', '/v2/v2/', '/v2/logo.png')), page('/a', 'A'), page('/v2/', 'V2')]
  const out = await build({ ...site, pages }, options)
  expect(out.twins).toEqual(['a.md', 'index.md', 'v2/index.md'])
  expect(linksOf(out.body('index.md'))).toEqual([`${SITE}/v2/a.md`, `${SITE}/v2/v2/index.md`, `${SITE}/v2/logo.png`])
  expect(out.fields('v2/index.md')).toMatchObject({
    url: `${SITE}/v2/v2/index.md`,
    canonical_url: `${SITE}/v2/v2/`,
    index: `${SITE}/v2/llms.txt`,
  })
  expect(out.warnings).toEqual([])
})

test('with no address known, links start at / and one warning says why', async () => {
  const out = await build({ url: undefined, base: '/v2/', pages: [page('/a', 'A', links('b', 'c.zip')), page('/b')] })
  expect(linksOf(out.body('a.md'))).toEqual(['/v2/b.md', '/v2/c.zip'])
  expect(out.warnings).toEqual([expect.stringContaining('domain')])
})

test.for([
  ['/', 'index.md', '/index.md'],
  ['/a.html', 'a.md', '/a.md'],
  ['/guide/', 'guide/index.md', '/guide/index.md'],
  ['/guide/index.html', 'guide/index.md', '/guide/index.md'],
  ['/release-1.2', 'release-1.2.md', '/release-1.2.md'],
  ['/node.js/', 'node.js/index.md', '/node.js/index.md'],
  ['/a b (c) [d]', 'a b (c) [d].md', '/a%20b%20%28c%29%20%5Bd%5D.md'],
  ['/100%/c#/a%20b?', '100%/c#/a%20b?.md', '/100%25/c%23/a%2520b%3F.md'],
  ['/café/安装', 'café/安装.md', '/caf%C3%A9/%E5%AE%89%E8%A3%85.md'],
  ['\\guide\\windows.html', 'guide/windows.md', '/guide/windows.md'],
] as const)('the twin of %s is %s', async ([route, path, url]) => {
  const out = await build([page(route)])
  expect(out.twins).toEqual([path])
  expect(out.fields(path).url).toBe(SITE + url)
  expect(linksOf(out.read('llms.txt'))).toEqual([SITE + url])
})

test('the route decides, not the name of the source file', async () => {
  const out = await build([{ ...page('/start/hello'), sourceFile: 'docs/01-intro.md' }])
  expect(out.twins).toEqual(['start/hello.md'])
})

test('an alias is written where its name is free', async () => {
  const pages = [page('/guide', 'File'), page('/guide/', 'Folder'), page('/api/', 'API'), page('/own/')]
  const out = await build({ outDir: folderOf({ 'own.md': 'Mine' }), pages })
  expect(out.body('guide.md')).toContain('# File')
  expect(out.body('guide/index.md')).toContain('# Folder')
  expect(out.read('api.md')).toBe(out.read('api/index.md'))
  expect(out.read('own.md')).toBe('Mine')
  expect(out.warnings).toEqual([])
  expect((await build(pages, { aliases: false })).has('api.md')).toBe(false)
})

test('routes that want one twin get one each', async () => {
  const out = await build([
    page('/a', 'Clean'),
    page('/a.html', 'Dotted'),
    page('/API', 'Upper'),
    page('/api', 'Lower'),
  ])
  expect(out.twins).toEqual(['API.md', 'a.html.md', 'a.md', 'api.md'])
  expect(out.warnings).toEqual([
    expect.stringContaining('/a.html.md'),
    expect.stringMatching(/\/API and \/api .* case/),
  ])
})

test('every form of link is absolute and right, in the full file too', async () => {
  const expected = {
    '../a': `${SITE}/a.md`,
    './b.html#c': `${SITE}/guide/b.md#c`,
    '#d': `${SITE}/guide/here.md#d`,
    '/guide': `${SITE}/guide/index.md`,
    'index.html': `${SITE}/guide/index.md`,
    [`${SITE}/a/`]: `${SITE}/a.md`,
    '/%E5%AE%89%E8%A3%85': `${SITE}/%E5%AE%89%E8%A3%85.md`,
    '/安装#步骤': `${SITE}/%E5%AE%89%E8%A3%85.md#%E6%AD%A5%E9%AA%A4`,
    'mailto:team@example.test': 'mailto:team@example.test',
    '//cdn.example.test/a': 'https://cdn.example.test/a',
    'files/kit.zip': `${SITE}/guide/files/kit.zip`,
    '/a?utm_source=x&amp;tab=2&amp;gclid=1#e': `${SITE}/a.md?tab=2#e`,
    'https://other.example.test/?fbclid=1': 'https://other.example.test/',
    'https://user@other.example.test:8443/a?q=a+b%20c': 'https://user@other.example.test:8443/a?q=a+b%20c',
  }
  const others = ['/a', '/guide/b', '/guide/', '/安装'].map((route) => page(route))
  const out = await build([page('/guide/here', 'Here', links(...Object.keys(expected))), ...others])
  expect(linksOf(out.body('guide/here.md'))).toEqual(Object.values(expected))
  expect(linksOf(out.read('llms-full.txt'))).toEqual(Object.values(expected))
})

test('links in Markdown source name twins, and the images that they use are published', async () => {
  const out = await buildMarkdown({
    'guide/a.md': '# A\n\nSee [B](../b.md#x), [home](/), [a draft](./draft.md) and ![a chart](img/chart.png).\n',
    'guide/draft.md': '---\ndraft: true\n---\n# Draft\n',
    'guide/img/chart.png': 'png',
    'guide/img/unused.png': 'png',
    'b.md': '# B\n\nText.\n',
    'README.md': '# Home\n\nText.\n',
  })
  const paths = ['b.md#x', 'index.md', 'guide/draft', 'guide/img/chart.png']
  expect(linksOf(out.body('guide/a.md'))).toEqual(paths.map((path) => `${SITE}/${path}`))
  expect(out.files.filter((path) => path.startsWith('guide/'))).toEqual(['guide/a.md', 'guide/img/chart.png'])
})

test("a crawled page's query is part of its name", async () => {
  const crawled = (route: string, path: string, body?: string) => ({ ...page(route, route, body), url: SITE + path })
  const home = crawled('/p', '/p', links('/p?id=3&amp;utm_source=x#a', '/p?id=9'))
  const out = await build([home, crawled('/p-3', '/p?id=3')])
  expect(linksOf(out.body('p.md'))).toEqual([`${SITE}/p-3.md#a`, `${SITE}/p?id=9`])
})

test.for(['/../evil', '/a/../../evil', '..\\evil', 'C:\\site\\a.html', 'file:///a', '{outDir}/a.html'])(
  'the route %s is an error, and nothing is written',
  async (route) => {
    const parent = folderOf()
    const outDir = join(parent, 'out')
    const pages = [page('/a'), page(route.replace('{outDir}', outDir))]
    await expect(build({ outDir, pages })).rejects.toThrow('is not a path of the site')
    expect(readdirSync(parent)).toEqual([])
  },
)
