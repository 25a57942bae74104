import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contents, folder, pagetwin } from './run.ts'

const VITE = "import pagetwin from 'pagetwin/vite'"
const VITEPRESS = 'docs/.vitepress/config.ts'

// What stands between « and » is what the edit must add. All else must stay, byte for byte.
const EDITS = {
  'a list on one line': [
    'vite.config.js',
    `import a from 'a'«\n${VITE}»\n\nexport default { plugins: [a()«, pagetwin()»] }\n`,
  ],
  'semicolons, double quotes and a comment after the last item': [
    'vite.config.ts',
    'import a from "a"; // first«\nimport pagetwin from "pagetwin/vite";»\nexport default defineConfig({\n    plugins: [\n        a()«,» // a, b]«\n        pagetwin()»\n    ]\n});\n',
  ],
  'a byte-order mark, CRLF, tabs and no list': [
    'vite.config.mjs',
    `\ufeff«${VITE}\r\n\r\n»export default {\r\n\tbase: '/é😀/',«\r\n\tplugins: [pagetwin()],»\r\n}\r\n`,
  ],
  'an empty config': ['vite.config.js', `«${VITE}\n\n»export default defineConfig({« plugins: [pagetwin()] »})`],
  'an empty list with a comment': [
    'vite.config.js',
    `«${VITE}\n\n»export default {\n  plugins: [\n    // a()«\n    pagetwin(),»\n  ],\n}`,
  ],
  CommonJS: [
    'vite.config.cjs',
    `'use strict';\nconst a = require('a');«\nconst pagetwin = require('pagetwin/vite').default;»\nmodule.exports = { 'plugins': [a()«, pagetwin()»,] };\n`,
  ],
  'a type comment': [
    'vite.config.js',
    `// @ts-check\n«${VITE}\n\n»/** @type {import('vite').UserConfig} */\nconst config = { plugins: [«pagetwin()»] }\nexport { config as default }`,
  ],
  'an async function with two returns and an inner one': [
    'vite.config.ts',
    `«${VITE}\n\n»export default defineConfig(async ({ mode }): Promise<Config> => {\n  const inner = () => { return {} }\n  if (mode) return { plugins: [«pagetwin()»] }\n  return { base: '/'«, plugins: [pagetwin()]» } satisfies Config\n})`,
  ],
  'an arrow and a filtered list': [
    'vite.config.js',
    `«${VITE}\n\n»export default defineConfig(() => ({ plugins: [a && b(), ...c«, pagetwin()»].filter(Boolean), worker: { plugins: [] } }))`,
  ],
  'a list in a variable': [
    'vite.config.ts',
    `«${VITE}\n\n»const plugins: Plugin[] = [a()«, pagetwin()»]\nexport default { ...base, plugins }`,
  ],
  mergeConfig: [
    'vite.config.js',
    `«${VITE}\n\n»export default mergeConfig(base, defineConfig({ a: 1«, plugins: [pagetwin()]» }))`,
  ],
  'a name that is taken': [
    'vite.config.js',
    "«import pagetwinPlugin from 'pagetwin/vite'\n\n»const pagetwin = 1\nexport default { plugins: [«pagetwinPlugin()»] }",
  ],
  'an import that nothing uses': [
    'vite.config.js',
    "import llms from 'pagetwin/vite'\nexport default { plugins: [«llms()»] }",
  ],
  'a plugin that is commented out': [
    'vite.config.js',
    `// ${VITE}\n«${VITE}\n\n»export default { plugins: [«pagetwin()»/* pagetwin() */] }`,
  ],
  'VitePress in wrappers, with plugins of another kind': [
    VITEPRESS,
    `«${VITE}\n\n»export default withMermaid(\n  defineConfig<Theme>({\n    ...(isLive && { base: '/a/' }),\n    markdown: { plugins: [] },«\n    vite: { plugins: [pagetwin()] },»\n  }),\n)\n`,
  ],
  'VitePress with other Vite options': [
    VITEPRESS,
    `«${VITE}\n\n»export default { vite: { ssr: {}«, plugins: [pagetwin()]» } }`,
  ],
  VuePress: [
    'docs/.vuepress/config.js',
    "«import pagetwin from 'pagetwin/vuepress'\n\n»export default defineUserConfig({\n  theme: a({ plugins: {} }),«\n  plugins: [pagetwin()],»\n})",
  ],
  Starlight: [
    'astro.config.mjs',
    "«import pagetwin from 'pagetwin/astro'\n\n»export default defineConfig({\n\tintegrations: [\n\t\tstarlight({\n\t\t\tplugins: [],\n\t\t}),«\n\t\tpagetwin(),»\n\t],\n})",
  ],
  'Docusaurus in TypeScript': [
    'docusaurus.config.ts',
    "const config: Config = {\n  presets: [['classic', {}]],«\n  plugins: ['pagetwin/docusaurus'],»\n};\nexport default config;\n",
  ],
  'Docusaurus as a CommonJS function': [
    'docusaurus.config.js',
    'module.exports = async function () {\n  return { plugins: [["a", {}]«, "pagetwin/docusaurus"»] }\n}',
  ],
}

describe('edits a config, and changes nothing the second time', () => {
  test.each(Object.entries(EDITS))('%s', async (_, [file, marked]) => {
    const cwd = folder({ [file]: marked.replace(/«[^»]*»/g, '') })
    for (const said of ['Added pagetwin', 'already has pagetwin']) {
      const { code, stdout, stderr } = await pagetwin(['init', '--write'], { cwd })
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
      expect(stdout).toContain(said)
      expect(contents(cwd)).toEqual({ [file]: marked.replace(/[«»]/g, '') })
    }
  })
})

describe('leaves a config alone, says why and prints the lines', () => {
  test.each([
    ['does not parse', 'export default { plugins: ['],
    ['no default export', "export { default } from './shared.js'"],
    ['from another file', "import config from './shared.js'\nexport default config"],
    ['computes the config', 'export default makeConfig({ name: 1 })'],
    ['computes the list', "import { all } from './a.js'\nexport default { plugins: all() }"],
    ['line 2 may set plugins', "import shared from './a.js'\nexport default { ...shared, base: '/' }"],
    ['may set plugins', 'export default { plugins: [], ...more }'],
    ['may set plugins', 'export default { [key]: [] }'],
    ['sets plugins later', 'const config = {}\nconfig.plugins = [a()]\nexport default config'],
    ['computes the list', 'let plugins = []\nplugins = other()\nexport default { plugins }'],
    ['computes the list', 'const plugins = []\nexport default ({ plugins }) => ({ plugins })'],
    ['refers to itself', 'const a = b, b = a\nexport default a'],
    ['not UTF-8', Buffer.from("export default { base: '/é/' }", 'latin1')],
  ])('%s', async (reason, text) => {
    const cwd = folder({ 'vite.config.js': text })
    const { code, stdout, stderr } = await pagetwin(['init', '--write'], { cwd })
    expect(code).toBe(1)
    expect(stderr).toContain('vite.config.js is unchanged')
    expect(stderr).toContain(reason)
    expect(stdout).toContain('plugins: [pagetwin()]')
    expect(readFileSync(join(cwd, 'vite.config.js'))).toEqual(Buffer.from(text))
  })
})

test.skipIf(process.platform === 'win32')('keeps a link and a mode', async () => {
  const cwd = folder({ 'real.js': 'export default {}' })
  chmodSync(join(cwd, 'real.js'), 0o750)
  symlinkSync('real.js', join(cwd, 'vite.config.js'))
  await pagetwin(['init', '--write'], { cwd })
  expect(lstatSync(join(cwd, 'vite.config.js')).isSymbolicLink()).toBe(true)
  expect(statSync(join(cwd, 'real.js')).mode & 0o777).toBe(0o750)
  expect(readFileSync(join(cwd, 'real.js'), 'utf8')).toContain('pagetwin()')
})
