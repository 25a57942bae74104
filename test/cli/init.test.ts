import { describe, expect, test } from 'vitest'
import { contents, folder, pagetwin } from './run.ts'

const manifest = (packages, scripts = {}) => ({
  'package.json': JSON.stringify({ scripts, devDependencies: Object.fromEntries(packages.map((name) => [name, '*'])) }),
})
const EMPTY = 'export default {}\n'

describe('prints the lines to add, and changes nothing', () => {
  test.each([
    [
      'VitePress',
      { ...manifest(['vite', 'vitepress']), 'vite.config.ts': EMPTY, 'docs/.vitepress/config.mts': EMPTY },
      ['docs/.vitepress/config.mts', "import pagetwin from 'pagetwin/vite'", 'vite: { plugins: [pagetwin()] },'],
    ],
    [
      'VitePress',
      { ...manifest(['vitepress'], { docs: 'vitepress build site/en' }), 'pnpm-lock.yaml': '' },
      ['Create site/en/.vitepress/config.mts', 'pnpm add -D pagetwin'],
    ],
    [
      'VuePress',
      { ...manifest(['vuepress', '@vuepress/plugin-llms']), 'src/.vuepress/config.ts': EMPTY, 'yarn.lock': '' },
      ["from 'pagetwin/vuepress'", 'plugins: [pagetwin()],', 'yarn add -D', 'Take @vuepress/plugin-llms out'],
    ],
    [
      'Astro with Starlight',
      { ...manifest(['astro', '@astrojs/starlight']), 'astro.config.mjs': EMPTY },
      ["from 'pagetwin/astro'", 'integrations: [pagetwin()],'],
    ],
    ['Docusaurus in website', { 'website/docusaurus.config.js': EMPTY }, ["plugins: ['pagetwin/docusaurus'],"]],
    [
      'Vite',
      { ...manifest(['vite', 'svelte']), 'svelte.config.js': EMPTY, 'vite.config.js': EMPTY },
      ['vite.config.js', '  plugins: [pagetwin()],'],
    ],
    [
      'Next.js',
      { ...manifest(['next']), 'next.config.mjs': "export default { output: 'export' }" },
      ['"build": "next build && pagetwin build out --url https://example.com/"'],
    ],
    [
      'Next.js',
      { 'package.json': '{ "dependencies": { "next": "^15.1.0" } }', 'src/app/page.js': '' },
      ['src/middleware.js', "from 'pagetwin/server'", 'export const middleware'],
    ],
    [
      'Nuxt',
      manifest(['nuxt', 'vite']),
      ['server/middleware/pagetwin.js', 'nuxt generate && pagetwin build .output/public'],
    ],
    [
      'SvelteKit',
      { ...manifest(['@sveltejs/kit', 'vite']), 'vite.config.js': EMPTY, 'svelte.config.js': EMPTY },
      ['src/hooks.server.js', 'vite build && pagetwin build build'],
    ],
    [
      'Gatsby',
      { 'gatsby-config.js': 'module.exports = {\n  siteMetadata: { siteUrl: `https://a.example.test` },\n}' },
      ['pagetwin build public --url https://a.example.test/'],
    ],
    ['Eleventy', { '.eleventy.js': "export const config = { dir: { output: 'www' } }" }, ['pagetwin build www']],
    [
      'Hugo',
      { 'config.toml': '\ufeffbaseURL = \'https://a.example.test/docs/\'\r\npublishDir = "dist"\r\n' },
      ['npx pagetwin build dist --url https://a.example.test/docs/'],
    ],
    [
      'Jekyll',
      {
        Gemfile: '',
        '_config.yml': 'author:\n  url: "https://b.example.test"\nurl: https://a.example.test # live\nbaseurl: "/blog"',
      },
      ['bundle exec jekyll build', 'pagetwin build _site --url https://a.example.test/blog/'],
    ],
    [
      'MkDocs',
      { 'mkdocs.yml': 'site_url: https://a.example.test/$(id)\nsite_dir: "a; b"\n' },
      ['pagetwin build site --url https://example.com/\n'],
    ],
    ['Sphinx', { 'docs/source/conf.py': "project = 'A'\n" }, ['docs/source docs/build/html', 'build docs/build/html']],
  ])('%s', async (name, files, lines) => {
    const cwd = folder(files)
    const { code, stdout, stderr } = await pagetwin(['init'], { cwd })
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    for (const line of [`Found ${name}.`, ...lines]) expect(stdout).toContain(line)
    expect(contents(cwd)).toEqual(files)
  })
})

test('names a second framework, which --framework chooses', async () => {
  const cwd = folder({ ...manifest(['next', 'pagetwin']), 'docs/.vitepress/config.js': EMPTY })
  const first = await pagetwin(['init'], { cwd })
  expect(first.stdout).toContain('Found VitePress.')
  expect(first.stdout).not.toContain('Install')
  expect(first.stderr).toContain('--framework next')
  expect((await pagetwin(['init', '--framework', 'next'], { cwd })).stdout).toContain('Found Next.js.')
})

test('--write changes nothing for a framework with no plugin', async () => {
  const files = { 'mkdocs.yml': 'site_name: A\n' }
  const cwd = folder(files)
  const { code, stderr } = await pagetwin(['init', '--write'], { cwd })
  expect(code).toBe(0)
  expect(stderr).toContain('Nothing was changed')
  expect(contents(cwd)).toEqual(files)
})

test('with no framework, says so and gives the general commands', async () => {
  const { code, stdout, stderr } = await pagetwin(['init', folder({ 'config.toml': 'port = 1', 'conf.py': 'a = 1' })])
  expect(code).toBe(1)
  expect(stderr).toContain('No known framework')
  expect(stdout).toContain('pagetwin build DIR')
})

test('names a manifest that does not parse, a missing folder and a flag out of place', async () => {
  const cwd = folder({ 'package.json': '{' })
  expect(await pagetwin(['init'], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining('package.json') })
  expect(await pagetwin(['init', 'gone'], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining('gone') })
  expect(await pagetwin(['init', '--force'], { cwd })).toMatchObject({ code: 2 })
})
