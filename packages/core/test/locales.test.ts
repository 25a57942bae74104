import { expect, test } from 'vitest'
import { linksOf } from '../../../test/support/output.ts'
import type { Site } from '../src/index.ts'
import { build, folderOf, page, SITE } from './build.ts'

const site = {
  locales: [
    { path: '/', lang: 'en', title: 'Kettle', description: 'A queue.' },
    { path: '/zh/', lang: 'zh', label: '简体中文', title: '水壶', description: '队列。' },
    { path: '/zh-tw/', lang: 'zh-TW', label: '繁體中文', title: '水壺' },
  ],
  navigation: [
    { locale: '/', items: [{ label: 'Start', items: [{ link: '/a' }] }] },
    { locale: '/zh/', items: [{ label: '开始', items: [{ link: '/zh/a' }] }] },
  ],
  pages: [page('/a', 'Install'), page('/zhuanlan', 'Column'), page('/zh/a', '安装'), page('/zh-tw/a', '安裝')],
} satisfies Partial<Site>

test('each locale has an index and a full file, with its own pages, title and labels', async () => {
  const out = await build(site)
  expect(out.sections()).toEqual([
    ['Pages', ['Column']],
    ['Start', ['Install']],
    ['Optional', ['简体中文', '繁體中文']],
  ])
  expect(out.read('zh/llms.txt')).toMatch(/^# 水壶\n\n> 队列。\n/)
  expect(out.sections('zh/llms.txt')).toEqual([['开始', ['安装']]])
  expect(out.sections('zh-tw/llms.txt')).toEqual([['Pages', ['安裝']]])
  expect(out.read('llms-full.txt').match(/^# .*/gm)).toEqual(['# Column', '# Install'])
  expect(out.read('zh/llms-full.txt').match(/^# .*/gm)).toEqual(['# 安装'])
  expect(out.fields('zh/a.md').index).toBe(`${SITE}/zh/llms.txt`)
  expect(out.warnings).toEqual([])
})

test('with no locale at the root, /llms.txt lists the others', async () => {
  const out = await build({ locales: site.locales.slice(1), pages: site.pages.slice(2) })
  expect(out.sections()).toEqual([['Languages', ['简体中文', '繁體中文']]])
  expect(out.deadLinks(SITE)).toEqual([])
  expect(out.warnings).toEqual([])
})

test('one chosen locale is at its path and at the root', async () => {
  const out = await build(site, { locale: '/zh/' })
  expect(out.twins).toEqual(['zh/a.md'])
  expect(out.sections()).toEqual([['开始', ['安装']]])
  expect(out.sections('zh/llms.txt')).toEqual(out.sections())
})

test('an untranslated page has a twin, and is in one index', async () => {
  const fallback = { ...page('/zh/zhuanlan', 'Column'), isFallback: true }
  const out = await build({ ...site, pages: [...site.pages, fallback] }, { sitemap: ['md'] })
  expect(out.read('sitemap.md').match(/Column/g)).toHaveLength(1)
  expect(out.body('zh/zhuanlan.md')).toContain('# Column')
  expect(out.read('zh/llms.txt') + out.read('zh/llms-full.txt')).not.toContain('Column')
})

test('an untranslated copy of a page that is left out is left out too', async () => {
  const outDir = folderOf({ 'robots.txt': 'User-agent: *\nDisallow: /zhuanlan' })
  const out = await build({ ...site, outDir, pages: [...site.pages, { ...page('/zh/zhuanlan'), isFallback: true }] })
  expect(out.leftOut).toEqual({ '/zhuanlan': 'robots.txt', '/zh/zhuanlan': 'robots.txt' })
})

test("a locale's options change that locale alone, and its getters see its pages", async () => {
  const plain = await build(site)
  const out = await build(site, {
    locales: {
      '/zh/': {
        title: '手册',
        llmsTxtTemplate: '# {title}\n\n{description}\n\n{seen}\n\n{toc}',
        llmsTxtTemplateGetter: {
          seen: (pages, { locale, lang }) => `${locale} ${lang} ${pages.map((each) => each.url)}`,
        },
        sections: [{ title: '全部', match: '**' }],
      },
      'zh-tw': { labels: { pages: '頁面' }, links: [{ title: '原始碼', url: 'https://code.example.test/' }] },
    },
  })
  expect(out.read('zh/llms.txt')).toBe(
    `# 手册\n\n> 队列。\n\n/zh/ zh ${SITE}/zh/a.md\n\n## 全部\n\n- [安装](${SITE}/zh/a.md): About 安装.\n`,
  )
  expect(out.sections('zh-tw/llms.txt')).toEqual([
    ['頁面', ['安裝']],
    ['Optional', ['原始碼']],
  ])
  expect(out.read('llms.txt')).toBe(plain.read('llms.txt'))
})

test('a locale that the site lacks is an error that lists the real ones', async () => {
  for (const options of [{ locales: { '/fr/': {} } }, { locale: '/fr/' }]) {
    await expect(build(site, options)).rejects.toThrow(/'\/fr\/'.*'\/', '\/zh\/', '\/zh-tw\/'/)
  }
})

test('a locale that the host builds by itself is written at its own root, and linked from the main one', async () => {
  const main = await build({
    locales: [{ path: '/' }, { path: '/fr/', lang: 'fr', url: '/fr/' }],
    pages: [page('/a')],
  })
  expect(linksOf(main.read('llms.txt'))).toEqual([`${SITE}/a.md`, `${SITE}/fr/llms.txt`])
  expect(main.read('llms.txt')).toContain('- [français](')
  expect(main.warnings).toEqual([])
  const locales = [{ path: '/', url: '/' }, { path: '/fr/' }]
  const french = await build({ root: '/fr/', base: '/fr/', locales, pages: [page('/fr/a')] })
  expect(french.files).toEqual(['.pagetwin.json', 'a.md', 'llms-full.txt', 'llms.txt'])
  expect(linksOf(french.read('llms.txt'))).toEqual([`${SITE}/fr/a.md`])
})

test('further versions are written only when asked for, each with its own index', async () => {
  const pages = [page('/docs/a', 'New'), { ...page('/docs/1.x/a', 'Old'), version: '/docs/1.x/' }]
  const versioned = { pages, versions: [{ path: '/docs/1.x/', label: '1.x' }] }
  expect((await build(versioned)).leftOut).toEqual({ '/docs/1.x/a': 'another version' })

  const out = await build(versioned, { versions: 'all' })
  expect(out.sections()).toEqual([
    ['Docs', ['New']],
    ['Optional', ['1.x']],
  ])
  expect(out.read('docs/1.x/llms.txt')).toMatch(/^# Kettle \(1\.x\)\n/)
  expect(out.sections('docs/1.x/llms.txt')).toEqual([['Pages', ['Old']]])
  expect(out.fields('docs/1.x/a.md').index).toBe(`${SITE}/docs/1.x/llms.txt`)
  expect(out.read('llms-full.txt')).not.toContain('Old')
})

test('such a locale with nothing translated still has an index, which leads to the others', async () => {
  const locales = [{ path: '/', label: 'English', url: '/' }, { path: '/fr/' }]
  const pages = [{ ...page('/fr/a'), isFallback: true }]
  const out = await build({ root: '/fr/', base: '/fr/', locales, pages }, { domain: `${SITE}/docs` })
  expect(out.sections()).toEqual([['Languages', ['English']]])
  expect(linksOf(out.read('llms.txt'))).toEqual([`${SITE}/docs/llms.txt`])
  expect(out.warnings).toEqual([])
})
