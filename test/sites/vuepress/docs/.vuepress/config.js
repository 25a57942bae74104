import { markdownChartPlugin } from '@vuepress/plugin-markdown-chart'
import { markdownIncludePlugin } from '@vuepress/plugin-markdown-include'
import { markdownMathPlugin } from '@vuepress/plugin-markdown-math'
import { defaultTheme } from '@vuepress/theme-default'
import pagetwin from 'pagetwin/vuepress'
import { createPage } from 'vuepress/core'

const bundlers = {
  vite: async () =>
    (await import('@vuepress/bundler-vite')).viteBundler({
      viteOptions: { ssr: { noExternal: ['@vuepress/theme-helper'] } },
      // The diagram library is for the browser alone, and would triple the build's time.
      configureVite: (config) =>
        void config.plugins.push({ name: 'no-mermaid', enforce: 'pre', resolveId: skipMermaid }),
    }),
  webpack: async () =>
    (await import('@vuepress/bundler-webpack')).webpackBundler({
      configureWebpack: (config) => {
        config.externals = [...[config.externals ?? []].flat(), { 'mermaid/dist/mermaid.esm.min.mjs': 'null' }]
        config.optimization = { ...config.optimization, minimize: false }
      },
    }),
}

const skipMermaid = (id) => (/^mermaid\b/.test(id) ? { id, external: true } : null)

const pagesFromData = {
  name: 'pages-from-data',
  async onInitialized(app) {
    app.pages.push(await createPage(app, { path: '/api/made.html', content: '# Made\n\nThis page has no file.' }))
  },
}

export default {
  base: '/v2/',
  host: '127.0.0.1',
  shouldPrefetch: false,
  locales: {
    '/': { lang: 'en-US', title: 'Cases', description: 'Every construct.' },
    '/zh/': { lang: 'zh-CN', title: '案例', description: '各种结构。' },
    '/zh-tw/': { lang: 'zh-TW', title: '範例' },
  },
  markdown: { importCode: {} },
  bundler: await bundlers[process.env.BUNDLER ?? 'vite'](),
  theme: defaultTheme({
    hostname: 'https://cases.example.test',
    themePlugins: { git: false, icon: false, seo: !process.env.NO_SEO },
    markdownPlugins: {
      linksCheck: false,
      ext: { footnote: true, tasklist: true },
      tab: { tabs: true },
      shiki: { notationDiff: true, collapsedLines: 3 },
    },
    locales: {
      '/': {
        tip: 'Good to know',
        navbar: [
          { text: 'Handbook', link: '/guide/' },
          { text: 'Recipes', link: '/cookbook/' },
        ],
        sidebar: {
          '/cookbook/': 'structure',
          '/guide/': [
            {
              text: 'Start',
              children: ['README.md', 'structure.md', { text: 'More', children: ['01-moved.md', 'code'] }],
            },
            { text: 'Nothing', children: [] },
            { text: 'Tools', prefix: 'node.js/', children: ['', 'https://nodejs.example.test/', '/guide/code.md'] },
            'content.md',
          ],
        },
      },
      '/zh/': { label: '简体中文', sidebar: [{ text: '指南', base: '/zh/guide/', items: ['乙.md', '安装.md'] }] },
    },
  }),
  plugins: [
    markdownIncludePlugin({ deep: true }),
    markdownMathPlugin({ type: 'katex' }),
    markdownChartPlugin({ mermaid: true, plantuml: true }),
    pagesFromData,
    pagetwin({
      domain: process.env.DOMAIN,
      exclude: ['/hidden/excluded*'],
      filter: (page) => !page.frontmatter.internal,
      locales: { '/zh-tw/': { llmsTxtTemplate: '# {title}\n\n> 繁體\n\n{toc}' } },
    }),
  ],
}
