import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { build, scratchSite } from '../support/sites.ts'
import { pagetwin } from './run.ts'

const PAGE = '---\ntitle: Start\n---\n\nBoil the water first.\n'

test.each([
  [
    'vite-pages',
    'vite build',
    'dist',
    {
      'vite.config.cjs': "module.exports = () => ({ base: '/' })\n",
      'index.html': '<title>Start</title><main><h1>Start</h1><p>Boil the water first.</p></main>',
    },
  ],
  [
    'vitepress',
    'vitepress build docs',
    'docs/.vitepress/dist',
    {
      'docs/.vitepress/config.mts':
        "\ufeffimport { defineConfig } from 'vitepress'\r\n\r\nexport default defineConfig({\r\n\ttitle: 'A'\r\n})\r\n",
      'docs/index.md': PAGE,
    },
  ],
  [
    'vuepress',
    'vuepress build docs',
    'docs/.vuepress/dist',
    {
      'docs/.vuepress/config.js': `import { viteBundler } from '@vuepress/bundler-vite'
import { defaultTheme } from '@vuepress/theme-default'
export default { bundler: viteBundler(), theme: defaultTheme() }`,
      'docs/README.md': PAGE,
    },
  ],
  [
    'starlight',
    'astro build',
    'dist',
    {
      'astro.config.mjs': "import { defineConfig } from 'astro/config';\nexport default defineConfig({});\n",
      'src/pages/index.md': PAGE,
    },
  ],
  [
    'docusaurus',
    'docusaurus build --no-minify',
    'build',
    {
      'docusaurus.config.js': `module.exports = {
  title: 'A', url: 'https://a.example.test', baseUrl: '/',
  presets: [['classic', { docs: { routeBasePath: '/' }, blog: false, pages: false }]],
}`,
      'docs/index.md': PAGE,
    },
  ],
])('a config that --write has edited builds in examples/%s', async (example, command, out, files) => {
  const cwd = scratchSite(`examples/${example}`, files)
  expect((await pagetwin(['init', '--write'], { cwd })).stdout).toContain('Added pagetwin')
  await build(cwd, out, { command })
  expect(readFileSync(join(cwd, out, 'llms-full.txt'), 'utf8')).toContain('Boil the water first.')
})
