import pagetwin from 'pagetwin/vite'
import { defineConfig } from 'vitepress'

export default defineConfig({
  title: 'Kettle',
  description: 'A small job queue for Node.',
  cleanUrls: true,
  srcExclude: ['parts/**'],
  sitemap: { hostname: 'https://kettle.example' },
  markdown: { math: true },

  vite: {
    plugins: [
      pagetwin({
        copyButton: true,
        locales: {
          '/zh/': {
            llmsTxtTemplate: '# {title}\n\n{description}\n\n本索引共有 {count} 个页面。\n\n{toc}',
            llmsTxtTemplateGetter: { count: (pages) => String(pages.length) },
            copyButton: { labels: { copy: '复制为 Markdown', copied: '已复制', failed: '复制失败' } },
          },
        },
      }),
    ],
  },

  locales: {
    root: {
      label: 'English',
      lang: 'en',
      themeConfig: {
        sidebar: [
          {
            text: 'Guide',
            items: [
              { text: 'Introduction', link: '/guide/' },
              { text: 'Install', link: '/guide/install' },
              { text: 'Failed jobs', link: '/guide/failed-jobs' },
            ],
          },
          { text: 'Reference', items: [{ text: 'Options', link: '/reference/options' }] },
        ],
      },
    },
    zh: {
      label: '简体中文',
      lang: 'zh-Hans',
      description: '一个小巧的 Node 任务队列。',
      themeConfig: {
        sidebar: [
          {
            text: '指南',
            items: [
              { text: '简介', link: '/zh/guide/' },
              { text: '安装', link: '/zh/guide/install' },
            ],
          },
        ],
      },
    },
  },
})
