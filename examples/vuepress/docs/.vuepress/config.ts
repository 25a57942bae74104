import { viteBundler } from '@vuepress/bundler-vite'
import { defaultTheme } from '@vuepress/theme-default'
import pagetwin from 'pagetwin/vuepress'
import { defineUserConfig } from 'vuepress'

export default defineUserConfig({
  locales: {
    '/': { lang: 'en', title: 'Kettle', description: 'A small job queue for Node.' },
    '/zh/': { lang: 'zh-Hans', title: 'Kettle', description: '一个小巧的 Node 任务队列。' },
  },

  plugins: [
    pagetwin({
      copyButton: true,
      locales: {
        '/zh/': {
          llmsTxtTemplate: '# {title}\n\n{description}\n\n本索引共有 {count} 个页面。\n\n{toc}',
          llmsTxtTemplateGetter: { count: (pages) => String(pages.length) },
          copyButton: { labels: { copy: '复制为 Markdown' } },
        },
      },
    }),
  ],

  // This version of the theme cannot be rendered on the server unless its helper is bundled.
  bundler: viteBundler({ viteOptions: { ssr: { noExternal: ['@vuepress/theme-helper'] } } }),

  theme: defaultTheme({
    hostname: 'https://kettle.example',
    themePlugins: { git: false, icon: false },
    locales: {
      '/': {
        label: 'English',
        sidebar: [
          { text: 'Guide', items: ['/guide/', '/guide/install.md', '/guide/failed-jobs.md'] },
          { text: 'Reference', items: ['/reference/options.md'] },
        ],
      },
      '/zh/': {
        label: '简体中文',
        sidebar: [{ text: '指南', items: ['/zh/guide/', '/zh/guide/install.md'] }],
      },
    },
  }),
})
