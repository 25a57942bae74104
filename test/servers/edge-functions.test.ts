import { readFileSync, rmSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { buildSite, MARKDOWN, ORIGIN } from './site.ts'
import { expectTable } from './table.ts'

const read = (...path: string[]) => readFileSync(join(...path), 'utf8')
const wildcard = (path: string) =>
  new RegExp(
    `^${path
      .replaceAll('.', '\\.')
      .replace(/\(\\\.\*\)|\*/g, '.*')
      .replace(/:\w+/, '[^/]+')}$`,
  )

function ruleFiles({ dir }) {
  const redirects = Array.from(read(dir, '_redirects').matchAll(/^(\/\S+) (\S+) 301$/gm), (rule) => rule.slice(1))
  const types = Array.from(read(dir, '_headers').matchAll(/^(\/.*)\n {2}Content-Type: (.*)/gm), (rule) => rule.slice(1))
  return { redirects, types }
}

/** Each platform as its documentation describes it: where its rules are, and how it calls a function. */
const MOCKS = {
  netlify: {
    file: 'netlify/edge-functions/pagetwin.js',
    rules: ruleFiles,
    call: ({ default: run, config }, request, files) =>
      config.excludedPath.some((path) => wildcard(path).test(new URL(request.url).pathname))
        ? files(request)
        : run(request, { next: async () => files(request) }),
  },
  cloudflare: {
    file: 'cloudflare/functions/_middleware.js',
    rules: ruleFiles,
    call: ({ onRequest }, request, files) =>
      onRequest({ request, env: { ASSETS: { fetch: async (file) => files(file) } }, next: async () => files(request) }),
  },
  vercel: {
    file: 'vercel/middleware.js',
    rules({ hosting }) {
      const { redirects, headers } = JSON.parse(read(hosting, 'vercel/vercel.json'))
      return {
        redirects: redirects.map(({ source, destination }) => [source, destination]),
        types: headers.map((rule) => [rule.source, rule.headers[0].value]),
      }
    },
    async call({ default: run, config }, request, files) {
      if (!new RegExp(`^${config.matcher}$`).test(new URL(request.url).pathname)) return files(request)
      const response = await run(request)
      if (!response.headers.has('x-middleware-next')) return response
      const file = files(request)
      for (const [name, value] of response.headers) file.headers.append(name, value)
      return file
    },
  },
}

/** A static host with clean URLs, which knows no type for `.md` and `.txt` and joins the values of rules that overlap. */
function staticFiles(root: string, { redirects, types }, fallback?: string) {
  return (request: Request) => {
    const { pathname } = new URL(request.url)
    const location = redirects.find(([from]) => from === pathname)?.[1]
    if (location) return new Response(null, { status: 301, headers: { location } })
    const names = ['', '.html', '/index.html'].map((ending) => join(root, decodeURIComponent(pathname) + ending))
    const file = names.find((name) => statSync(name, { throwIfNoEntry: false })?.isFile()) ?? fallback
    if (!file) return new Response('<html>Lost', { status: 404 })
    const ruled = types.filter(([path]) => wildcard(path).test(pathname)).map(([, type]) => type)
    const type = ruled.join(', ') || { '.html': 'text/html', '.css': 'text/css' }[extname(file)]
    const headers = { 'content-type': type ?? 'application/octet-stream', etag: `"${encodeURI(file)}"` }
    return new Response(request.method === 'HEAD' ? null : read(file), { headers })
  }
}

afterEach(() => vi.unstubAllGlobals())

describe.each(Object.entries(MOCKS))('%s', (_name, { file, rules, call }) => {
  async function deploy(base: string, isSinglePageApp = false) {
    const site = await buildSite(base)
    onTestFinished(() => rmSync(site.home, { recursive: true }))
    const module = await import(`data:text/javascript;base64,${btoa(read(site.hosting, file))}`)
    const files = staticFiles(site.root, rules(site), isSinglePageApp ? join(site.dir, 'index.html') : undefined)
    // A function's own fetch comes in at the front again.
    const front = async (request) => call(module, request, files)
    vi.stubGlobal('fetch', front)
    async function get(path, init) {
      const response = await front(new Request(new URL(path, ORIGIN + base), init))
      return response.status === 301 ? get(response.headers.get('location'), init) : response
    }
    return { get, dir: site.dir }
  }

  test.for(['/', '/v2/', '/文档/'])('answers the table of requests under %s', async (base) => {
    const { get, dir } = await deploy(base)
    await expectTable(get, dir, base)
  })

  test('a home page that stands in for every missing file is not taken for a twin', async () => {
    const { get } = await deploy('/', true)
    expect((await get('nosuch.md', {})).status).toBe(404)
    expect((await get('private', { headers: MARKDOWN })).headers.get('content-type')).toBe('text/html')
  })
})
