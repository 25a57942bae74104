import { writeFileSync } from 'node:fs'
import footnote from 'markdown-it-footnote'
import pagetwin from 'pagetwin/vite'
import { tabsMarkdownPlugin } from 'vitepress-plugin-tabs'

/** Draws mermaid fences as diagram plugins do: with a component that renders only in the browser. */
function diagrams(md) {
  const { fence } = md.renderer.rules
  md.renderer.rules.fence = (tokens, index, ...rest) =>
    tokens[index].info === 'mermaid'
      ? `<ClientOnly><Diagram graph="${encodeURIComponent(tokens[index].content)}" /></ClientOnly>`
      : fence(tokens, index, ...rest)
}

export default {
  title: 'Cases',
  description: 'Every construct, built for real.',
  base: '/v2/',
  srcDir: 'src',
  outDir: 'dist',
  srcExclude: ['parts/**'],
  rewrites: { 'en/guide/01-intro.md': 'guide/intro.md', 'en/:rest*': ':rest*' },
  sitemap: { hostname: 'https://docs.example.test/v2/' },
  lastUpdated: true,
  ignoreDeadLinks: true,
  markdown: {
    math: true,
    container: { tipLabel: 'Hot tip' },
    config(md) {
      md.use(diagrams).use(tabsMarkdownPlugin)
      if (!md.renderer.rules.footnote_ref) md.use(footnote)
    },
  },

  themeConfig: {
    search: { provider: 'local' },
    editLink: { pattern: 'https://git.example.test/:path', text: 'Edit this page' },
    nav: [
      { text: 'Guide', link: '/guide/intro' },
      { text: 'More', items: [{ text: 'API', link: '/api/' }] },
    ],
    sidebar: {
      'api/': {
        base: '/api/',
        items: [
          { text: 'Introduction', items: [{ text: 'API', link: 'index' }] },
          { text: 'Auth', base: '/api/auth/', items: [{ text: 'Overview', link: 'overview' }] },
          { text: 'Client', link: 'client.md' },
        ],
      },
      '/guide/': [
        {
          text: 'Introduction',
          items: [
            { text: 'Setup', link: '/guide/setup.html' },
            { text: 'Deeper', items: [{ text: 'Intro', link: '/guide/intro#top' }] },
            { text: 'Again', link: '/guide/setup' },
          ],
        },
        { text: 'Empty', items: [] },
        { text: 'A shortcut', link: '/api/client' },
        { text: 'Tips <b>&amp;</b> tricks', items: [{ text: 'Tips', link: 'guide/tips' }] },
      ],
    },
  },
  locales: {
    root: { label: 'English', lang: 'en' },
    zh: {
      label: '简体中文',
      lang: 'zh-Hans',
      title: '案例',
      themeConfig: { sidebar: [{ text: '指南', items: [{ text: '安装', link: '/zh/安装' }] }] },
    },
    'zh-tw': { label: '繁體中文', lang: 'zh-Hant' },
    fr: { label: 'Français', link: 'https://fr.example.test/' },
  },

  transformHtml: (html) => html.replace('HOOK_PLACEHOLDER', 'set by transformHtml'),
  buildEnd: ({ outDir }) => writeFileSync(`${outDir}/build-end.txt`, 'called'),

  vite: {
    build: { assetsInlineLimit: 0 },
    plugins: [pagetwin({ exclude: '/held/excluded*', filter: (page) => page.frontmatter.audience !== 'staff' })],
  },
}
