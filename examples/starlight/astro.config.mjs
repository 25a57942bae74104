import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import pagetwin from 'pagetwin/astro'

export default defineConfig({
  site: 'https://kettle.example',

  integrations: [
    starlight({
      title: 'Kettle',
      description: 'A small job queue for Node.',
      locales: {
        root: { label: 'English', lang: 'en' },
        zh: { label: '简体中文', lang: 'zh-CN' },
      },
      sidebar: [
        { label: 'Guide', translations: { 'zh-CN': '指南' }, items: ['guide', 'guide/install', 'guide/failed-jobs'] },
        { label: 'Reference', translations: { 'zh-CN': '参考' }, items: ['reference/options'] },
      ],
    }),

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
})
