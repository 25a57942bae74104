import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { viteBundler } from '@vuepress/bundler-vite'
import * as real from '@vuepress/plugin-llms'
import { defaultTheme } from '@vuepress/theme-default'
import * as ours from 'pagetwin/vuepress'
import { createPage } from 'vuepress/core'
import { setups } from './setups.js'

/** Runs both plugins with every setup on one build, and keeps each result in `runs/<setup>/<plugin>`. */
const comparison = {
  name: 'comparison',
  async onInitialized(app) {
    app.pages.push(await createPage(app, { path: '/made.html', content: '# Made\n\nThis page has no file.' }))
  },
  async onGenerated(app) {
    const copy = (from, to) => cpSync(from, to, { recursive: true })
    copy(app.dir.dest(), 'built')
    for (const [name, setup] of Object.entries(setups)) {
      for (const [side, module] of Object.entries({ real, ours })) {
        const plugin = module.llmsPlugin(setup(module))
        try {
          await (typeof plugin === 'function' ? plugin(app) : plugin).onGenerated(app)
        } catch (error) {
          writeFileSync(app.dir.dest('error.txt'), error.message)
        }
        copy(app.dir.dest(), `runs/${name}/${side}`)
        rmSync(app.dir.dest(), { recursive: true })
        copy('built', app.dir.dest())
      }
    }
  },
}

export default {
  base: '/v2/',
  locales: {
    '/': { lang: 'en-US', title: 'Site title', description: 'Site description.' },
    '/zh/': { lang: 'zh-CN', title: '站点', description: '站点描述。' },
    '/fr/': { lang: 'fr-FR' },
  },
  bundler: viteBundler({ viteOptions: { ssr: { noExternal: ['@vuepress/theme-helper'] } } }),
  theme: defaultTheme({
    hostname: 'https://theme.example.test',
    themePlugins: { git: false, icon: false },
    markdownPlugins: { shiki: false },
    sidebar: ['/guide/b.md', '/guide/a.md'],
  }),
  // The stand-in is here for its Markdown rules. Its files are the comparison's to write.
  plugins: [{ ...ours.llmsPlugin(), onGenerated: undefined }, comparison],
}
