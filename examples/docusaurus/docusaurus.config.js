const isChinese = process.env.DOCUSAURUS_CURRENT_LOCALE === 'zh'

export default {
  title: 'Kettle',
  tagline: isChinese ? '一个小巧的 Node 任务队列。' : 'A small job queue for Node.',
  url: 'https://kettle.example',
  baseUrl: '/',
  trailingSlash: true,
  future: { v4: true, faster: true },

  plugins: [
    [
      'pagetwin/docusaurus',
      {
        versions: 'all',
        copyButton: true,
        locales: {
          '/zh/': {
            copyButton: { labels: { copy: '复制为 Markdown' } },
            llmsTxtTemplate: '# {title}\n\n{description}\n\n本索引共有 {count} 个页面。\n\n{toc}',
            llmsTxtTemplateGetter: { count: (pages) => String(pages.length) },
          },
        },
      },
    ],
  ],

  i18n: {
    defaultLocale: 'en',
    locales: ['en', 'zh'],
    localeConfigs: { zh: { label: '简体中文', htmlLang: 'zh-Hans' } },
  },
  presets: [
    [
      'classic',
      {
        docs: {
          routeBasePath: '/',
          sidebarPath: './sidebars.json',
          lastVersion: 'current',
          versions: { current: { label: '2.x' } },
        },
        blog: false,
      },
    ],
  ],
  themeConfig: {
    navbar: {
      title: 'Kettle',
      items: [
        { type: 'docSidebar', sidebarId: 'docs', label: 'Docs' },
        { type: 'docsVersionDropdown', position: 'right' },
        { type: 'localeDropdown', position: 'right' },
      ],
    },
  },
}
