import { createRequire } from 'node:module'

const { clocked } = createRequire(`${process.cwd()}/`)('./clock.cjs')
const name = process.env.PLUGIN === 'pagetwin' ? 'pagetwin/vite' : 'vitepress-plugin-llms'
const plugins = [(await import(name)).default()].flat().map((plugin) => clocked(plugin))

// Comes last, when the plugin has wrapped VitePress's own hooks. Overlapping times count once.
const siteHooks = {
  name: 'site-hooks',
  buildStart: {
    sequential: true,
    handler() {
      clocked(this.environment.config.vitepress, ['transformHtml', 'buildEnd'])
    },
  },
}

export default {
  title: 'Kettle',
  sitemap: { hostname: 'https://docs.example.test' },
  vite: { plugins: [...plugins, siteHooks] },
}
