import starlight from '@astrojs/starlight'
import { passthroughImageService } from 'astro/config'
import pagetwin from 'pagetwin/astro'

export default {
  site: 'https://docs.example.test',
  base: '/v2/',
  image: { service: passthroughImageService() },
  redirects: { '/old': '/v2/cases/code/' },
  integrations: [
    starlight({
      title: { en: 'Cases', 'zh-CN': '案例', 'zh-TW': '範例' },
      description: 'What every page repeats.',
      editLink: { baseUrl: 'https://git.example.test/edit/' },
      locales: {
        root: { label: 'English', lang: 'en' },
        zh: { label: '简体中文', lang: 'zh-CN' },
        'zh-tw': { label: '繁體中文', lang: 'zh-TW' },
      },
      sidebar: [
        {
          label: 'Constructs',
          translations: { 'zh-CN': '结构' },
          items: [
            'cases/structure',
            { label: 'Nested', items: ['cases/components', 'cases/code'] },
            { label: 'Outside', link: 'https://other.example.test/' },
            'cases/structure',
          ],
        },
        { label: 'Empty', items: [] },
        { label: 'Routes', items: [{ autogenerate: { directory: 'routes' } }] },
      ],
    }),
    pagetwin({
      domain: 'https://docs.example.test/v2/',
      exclude: ['/hidden/excluded/**'],
      filter: (page) => page.frontmatter.audience !== 'staff',
      sitemap: ['md'],
      locales: { '/zh/': { llmsTxtTemplate: '# {title}\n\n> 中文索引。\n\n{toc}' } },
    }),
  ],
}
