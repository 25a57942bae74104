import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import { describe, expect, test } from 'vitest'

const ROOT = join(import.meta.dirname, '..')

/** From the top down. A package may import only from the rows below its own. */
const LAYERS = [
  ['cli'],
  ['vite', 'astro', 'vuepress', 'docusaurus'],
  ['adapter-kit'],
  ['web', 'newsletter'],
  ['server'],
  ['core'],
  ['markdown'],
]
const layerOf = (name) => LAYERS.findIndex((row) => row.includes(name))

const STATIC = /^(?:import|export)\s(?:[^'"();=]*?\sfrom\s)?['"]([^'"]+)['"]/gm
const DYNAMIC = /\bimport\(\s*['"]([^'"]+)['"]\s*\)/g
const importsOf = (file, patterns = [STATIC, DYNAMIC]) =>
  patterns.flatMap((pattern) => Array.from(readFileSync(file, 'utf8').matchAll(pattern), ([, name]) => name))

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, file))

describe.each(readdirSync(join(ROOT, 'packages')))('packages/%s', (name) => {
  const source = join(ROOT, 'packages', name, 'src')
  const imports = filesIn(source).flatMap((file) => importsOf(file).map((target) => ({ file, target })))
  const where = (test) => imports.filter(test).map(({ file, target }) => `${relative(ROOT, file)} → ${target}`)

  test('imports only from the layers below it', () => {
    expect(layerOf(name)).toBeGreaterThanOrEqual(0)
    expect(imports).not.toEqual([])
    const isUpOrSideways = ({ target }) =>
      /^pagetwin(\/|$)/.test(target) ||
      (target.startsWith('@pagetwin/') && layerOf(target.split('/')[1]) <= layerOf(name))
    expect(where(isUpOrSideways)).toEqual([])
  })

  test('reaches into no other package by path', () => {
    const leaves = ({ file, target }) => target.startsWith('.') && !join(dirname(file), target).startsWith(source + sep)
    expect(where(leaves)).toEqual([])
  })

  if (name === 'markdown')
    test('knows nothing of Node', () => expect(where(({ target }) => isBuiltin(target))).toEqual([]))
})

describe('importing an entry point loads no tokenizer, mail parser or crawler', () => {
  /** The text of a bundle, and of all that loads with it. */
  function loadedWith(file, seen = new Set()) {
    if (seen.has(file)) return ''
    seen.add(file)
    const inner = importsOf(file, [STATIC]).filter((target) => target.startsWith('.'))
    return readFileSync(file, 'utf8') + inner.map((target) => loadedWith(join(dirname(file), target), seen)).join('')
  }

  test.each(['index', 'vite', 'astro', 'vuepress', 'docusaurus', 'server'])('%s', (entry) => {
    // The bundler names each module's source file in a comment.
    const modules = Array.from(
      loadedWith(join(ROOT, 'dist', `${entry}.js`)).matchAll(/^\/\/ ((?:packages|node_modules)\/.+)/gm),
      ([, id]) => id,
    )
    expect(modules).not.toEqual([])
    const HEAVY = /gpt-tokenizer|postal-mime|readability|linkedom|@babel|packages\/(web|newsletter|cli)\//
    expect(modules.filter((id) => HEAVY.test(id))).toEqual([])
  })
})
