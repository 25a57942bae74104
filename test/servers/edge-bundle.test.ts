import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { ORIGIN, page } from './site.ts'

const ENTRY = fileURLToPath(new URL('../../dist/server.js', import.meta.url))

/** What Workers, Deno and Vercel's edge runtime all have. */
const WEB =
  'Request Response Headers URL URLSearchParams TextEncoder TextDecoder ReadableStream TransformStream AbortSignal crypto atob btoa structuredClone console'

test('no file of the built entry point imports from Node, not even on first use', () => {
  const files = new Set([new URL('../../dist/server.js', import.meta.url).href])
  const packages = []
  for (const file of files) {
    for (const [, name] of readFileSync(new URL(file), 'utf8').matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)) {
      if (name.startsWith('./')) files.add(new URL(name, file).href)
      else packages.push(name)
    }
  }
  expect(files.size).toBeGreaterThan(1)
  expect(packages.filter(isBuiltin)).toEqual([])
})

test('it bundles for a worker with all its dependencies, and runs where there is no Node', async () => {
  const fromNode = []
  const watch = { name: 'watch', enforce: 'pre', resolveId: (id) => void (isBuiltin(id) && fromNode.push(id)) }
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [watch],
    resolve: { conditions: ['workerd', 'worker', 'browser'] },
    build: { write: false, minify: false, lib: { entry: ENTRY, formats: ['iife'], name: 'pagetwin' } },
  })
  expect(fromNode).toEqual([])

  const globals = Object.fromEntries(WEB.split(' ').map((name) => [name, globalThis[name]]))
  const { createHandler } = runInNewContext(`${output[0].code}; pagetwin`, globals, {
    contextCodeGeneration: { strings: false },
  })
  const paths = { '/a': page('Alpha &amp; more'), '/robots.txt': 'User-agent: *\nDisallow: /x' }
  const handler = createHandler({
    url: ORIGIN,
    fetch: ({ url }) => paths[new URL(url).pathname],
    routes: ['/a'],
    exclude: '/drafts/**',
    pages: [{ route: '/b', markdown: '---\ntitle: Beta\n---\n\nText &copy;.' }],
  })
  const full = await (await handler(new Request(`${ORIGIN}/llms-full.txt`))).text()
  expect(full).toContain('# Alpha & more\n')
  expect(full).toContain('# Beta\n\nText ©.')
  expect(() => createHandler({ dir: 'dist' })).toThrow("The option dir needs Node's file system")
})
