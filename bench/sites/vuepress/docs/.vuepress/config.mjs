import { createRequire } from 'node:module'
import { viteBundler } from '@vuepress/bundler-vite'
import { defaultTheme } from '@vuepress/theme-default'

const { clocked } = createRequire(`${process.cwd()}/`)('./clock.cjs')
const isOurs = process.env.PLUGIN === 'pagetwin'
const create = isOurs ? (await import('pagetwin/vuepress')).default : (await import('@vuepress/plugin-llms')).llmsPlugin
const plugin = create({ domain: 'https://docs.example.test' })

export default {
  title: 'Kettle',
  bundler: viteBundler({ viteOptions: { ssr: { noExternal: ['@vuepress/theme-helper'] } } }),
  theme: defaultTheme({ themePlugins: { git: false, icon: false } }),
  plugins: [(app) => clocked(plugin instanceof Function ? plugin(app) : plugin)],
}
