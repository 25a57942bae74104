import { unified } from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import node from '@astrojs/node'
import pagetwin from 'pagetwin/astro'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'

export default {
  site: 'https://docs.example.test',
  base: '/v2',
  adapter: node({ mode: 'standalone' }),
  markdown: { processor: unified({ remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] }) },
  i18n: {
    defaultLocale: 'en',
    locales: ['en', { path: 'fr', codes: ['fr-FR'] }],
    fallback: { fr: 'en' },
    routing: { fallbackType: 'rewrite' },
  },
  integrations: [mdx(), pagetwin()],
}
