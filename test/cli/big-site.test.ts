import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { CLI, contents, folder, pagetwin } from './run.ts'

const PRELOAD = fileURLToPath(new URL('../support/threads.cjs', import.meta.url))
const SITE = 'https://docs.example.test/'
const COUNT = 30
const numbers = Array.from({ length: COUNT }, (_, at) => at)

// Padding makes a site big by its bytes, and takes no time to convert.
const PADDING = `<!-- ${'x'.repeat(330_000)} -->`
const menu = numbers.map((at) => `<li><a href="/p${at}.html">Page ${at}</a></li>`).join('')

/** A page of no known theme, so its template has to be learned. */
const page = (title, body, foot = 'Kettle is kept by its users.') =>
  `<!doctype html><html><head><title>${title}</title></head><body><div class="side"><ul>${menu}</ul></div>` +
  `<div class="text"><h1>${title}</h1>${body}</div><div class="end">${foot}</div>${PADDING}</body></html>`

const bodyOf = (at, more = '') =>
  `<p>Queue number ${at} holds its jobs until a worker is free, and then gives it the oldest of them. 安装</p>` +
  `<p id="note-${at}">See <a href="p${(at + 1) % COUNT}.html#note-${(at + 1) % COUNT}">the next queue</a> ` +
  `and <a href="/new.html">the news of ${at}</a>, which both say more than this page of the manual does.</p>${more}`

function htmlSite(foot = undefined) {
  return {
    ...Object.fromEntries(numbers.map((at) => [`p${at}.html`, page(`Page ${at}`, bodyOf(at), foot)])),
    // These links name pages that turn out to have no twin, one before this page's turn and one after it.
    'p3.html': page(
      'Page 3',
      bodyOf(3, '<p>Try <a href="/blog/tags/a.html">a tag</a> or <a href="shell.html">the app</a> too.</p>'),
      foot,
    ),
    'p4.html': page(
      'Page 4',
      bodyOf(
        4,
        '<div role="tablist"><button role="tab" aria-selected="true">A</button><button role="tab">B</button></div><div role="tabpanel">Only the first.</div>',
      ),
      foot,
    ),
    'blog/tags/a.html': page('Tagged a', '<a href="/p1.html">Page 1</a>', foot),
    'blog/page/2.html': page('Older posts', bodyOf(40), foot),
    'shell.html': '<!doctype html><html><head><title>App</title></head><body><div id="app"></div></body></html>',
    'deep.html': `<html><body><h1>Deep</h1>${'<div>'.repeat(600)}x`,
  }
}

const markdownSite = () => ({
  ...Object.fromEntries(
    numbers.map((at) => [
      `p${at}.md`,
      `---\ntitle: Page ${at}\n---\n\nQueue ${at} has [a next](p${at + 1}.md#use) and ![a plan](plan.png).\n\n## Use\n\n\`\`\`\n${'x'.repeat(32_000)}\n\`\`\`\n`,
    ]),
  ),
  'plan.png': 'picture',
})

/** Builds a folder, and gives all that a user sees of it. */
async function build(dir, { cache = undefined, out = folder(), flags = [], env = {}, cli = CLI } = {}) {
  const args = ['build', dir, '--out', out, '--url', SITE, ...(cache ? [] : ['--no-cache']), ...flags]
  const { code, stdout, stderr } = await pagetwin(args, {
    cli,
    env: { NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}`, XDG_CACHE_HOME: cache ?? folder(), ...env },
  })
  expect(code, stderr).toBe(0)
  return { hadThreads: stdout.includes('a thread started'), result: { files: contents(out), stderr } }
}

const config = (code) => ['--config', join(folder({ 'config.mjs': `export default ${code}` }), 'config.mjs')]

/** A handler is a function, so such a build has neither threads nor a cache. This one matches nothing. */
async function plainBuild(dir, options = '') {
  const { hadThreads, result } = await build(dir, { flags: config(`{ handlers: { 'x-none': () => [] }, ${options} }`) })
  expect(hadThreads).toBe(false)
  return result
}

const cacheFiles = (cache) =>
  readdirSync(join(cache, 'pagetwin/builds')).map((name) => join(cache, 'pagetwin/builds', name))

describe('threads', () => {
  test.each([
    ['HTML', htmlSite, 'p3.md', `[the app](${SITE}shell.html)`],
    ['Markdown', markdownSite, 'p3.md', `![a plan](${SITE}plan.png)`],
  ])('change no byte and no warning of a site of %s', async (_kind, files, twin, link) => {
    const dir = folder(files())
    const plain = await plainBuild(dir)
    expect(plain.files[twin]).toContain(link)
    expect(plain.stderr).toMatch(/deep\.html.*nested more than|p30\.md leads nowhere/)
    expect(await build(dir)).toEqual({ hadThreads: true, result: plain })
    expect(await build(dir, { env: { CORES: '1' } })).toEqual({ hadThreads: false, result: plain })
    expect((await build(dir, { env: { DEATH: 'start' } })).result).toEqual(plain)
  })

  test('get the options, and leave functions to the main thread', async () => {
    const dir = folder(htmlSite())
    const options = `fullFormat: 'headings', selectors: { exclude: ['#note-2'] }, descriptionLength: 300,
      labels: { missing: 'Fehlt: {url}' }, filter: ({ route }) => route !== '/p7.html', frontmatter: ({ title }) => ({ name: title })`
    const { hadThreads, result } = await build(dir, { flags: config(`{ ${options} }`) })
    expect([hadThreads, result]).toEqual([true, await plainBuild(dir, options)])
    expect(result.files['p4.md']).toMatch(/name: Page 4.*Fehlt/s)
    const plugin = `{ remarkPlugins: [() => (tree) => void tree.children.push({ type: 'thematicBreak' })] }`
    expect((await build(dir, { flags: config(plugin) })).result.files['p1.md']).toMatch(/\n(---|\*\*\*)\n$/)
  })

  test.each(['exit', 'throw'])('that die (%s) cost one page, with a warning', async (DEATH) => {
    const dir = folder({
      ...htmlSite(),
      'p25.html': page('Page 25', bodyOf(25, '<p>It is <a href="deadly.html">here</a>.</p>')),
    })
    const { files, stderr } = (await build(dir, { env: { DEATH } })).result
    expect(stderr).toMatch(/\/p25\.html \S+ was left out: the thread that converted it died \((exit code 3|gone)\)/)
    expect(numbers.filter((at) => !files[`p${at}.md`])).toEqual([25])
    expect(files['p24.md']).toContain(`(${SITE}p25.html#note-25)`)
  })

  test('are not started for a small site, which leaves no cache either', async () => {
    const cache = folder()
    expect((await build(folder({ 'a.html': page('A', bodyOf(1)) }), { cache })).hadThreads).toBe(false)
    expect(readdirSync(cache)).toEqual([])
  })
})

describe('a second build', () => {
  test('gives the bytes of a fresh one after each kind of change', async () => {
    const [dir, cache, out] = [folder(htmlSite()), folder(), folder()]
    const write = (file, text) => writeFileSync(join(dir, file), text)
    async function expectFresh(options = '') {
      const { hadThreads, result } = await build(dir, { cache, out, flags: config(`{ ${options} }`) })
      expect(result).toEqual(await plainBuild(dir, options))
      return hadThreads
    }
    expect(await expectFresh()).toBe(true)

    // The link gives another page an anchor. With so little to convert, no thread starts.
    write('p9.html', page('Page 9', bodyOf(9, '<p>It has a <a href="p0.html#note-0">new link</a>.</p>')))
    write('shell.html', page('App', bodyOf(50)))
    await expectFresh()
    write('p9.html', page('Page nine', bodyOf(9)))
    expect(await expectFresh()).toBe(false)

    write('new.html', page('News', bodyOf(60)))
    await expectFresh()
    expect(contents(out)['p1.md']).toContain(`${SITE}new.md`)
    await expectFresh(`selectors: { exclude: ['#note-2'] }`)
  })

  test('follows the template that the other pages show', async () => {
    const foot = 'Kettle is kept by its users, who answer the questions of new ones within a day or two.'
    const [dir, cache] = [folder(htmlSite(foot)), folder()]
    const first = (await build(dir, { cache })).result
    for (const at of numbers.slice(1)) writeFileSync(join(dir, `p${at}.html`), page(`Page ${at}`, bodyOf(at), ''))
    const { result } = await build(dir, { cache })
    expect(result).toEqual(await plainBuild(dir))
    expect(result.files['p0.md']).not.toBe(first.files['p0.md'])
  })

  test('of Markdown still copies files, and sees that one is gone', async () => {
    const [dir, cache] = [folder(markdownSite()), folder()]
    const { result } = await build(dir, { cache })
    expect(await build(dir, { cache })).toEqual({ hadThreads: false, result })
    rmSync(join(dir, 'plan.png'))
    expect((await build(dir, { cache })).result).toEqual(await plainBuild(dir))
  })

  test('in place knows the pages that the first one added its links to', async () => {
    const [dir, cache] = [folder(htmlSite()), folder()]
    const { result } = await build(dir, { cache, out: dir })
    expect(result.files['p1.html']).toContain('data-pagetwin')
    expect(await build(dir, { cache, out: dir })).toEqual({ hadThreads: false, result })
  })

  test('loses only time to a damaged cache', async () => {
    const [dir, cache] = [folder(htmlSite()), folder()]
    const { result } = await build(dir, { cache })
    const [file, ...others] = cacheFiles(cache)
    expect([others, statSync(file).mode & 0o077]).toEqual([[], 0])
    const whole = readFileSync(file, 'latin1')
    // A page with Chinese in it is stored with two bytes for each character.
    const [old, changed] = ['oldest', 'newest'].map((word) => [...word].join('\0'))
    expect(whole).toContain(old)
    for (const damaged of [whole.replaceAll(old, changed), whole.slice(7)]) {
      writeFileSync(file, damaged, 'latin1')
      expect((await build(dir, { cache })).result).toEqual(result)
    }
    expect((await build(dir, { cache: file })).result).toEqual(result)
  })

  test('takes nothing from a pagetwin with other code', async () => {
    const [dir, cache, other] = [folder(markdownSite()), folder(), folder({ 'package.json': '{ "type": "module" }' })]
    const dist = join(other, 'dist')
    cpSync(dirname(CLI), dist, { recursive: true })
    symlinkSync(join(CLI, '../../node_modules'), join(other, 'node_modules'), 'junction')
    for (const file of readdirSync(dist).filter((name) => name.startsWith('pure-') && name.endsWith('.js'))) {
      writeFileSync(join(dist, file), readFileSync(join(dist, file), 'utf8').replaceAll('"#".repeat(', '"=".repeat('))
    }
    const { result } = await build(dir, { cache, cli: join(dist, 'cli.js') })
    expect(result.files['p0.md']).toContain('= Page 0')
    expect((await build(dir, { cache })).result).toEqual(await plainBuild(dir))
  })

  test('has no cache where that would be published', async () => {
    const [dir, out] = [folder(htmlSite()), folder()]
    for (const cache of [join(dir, '.cache'), join(out, '.cache')]) {
      await build(dir, { cache, out })
      expect(existsSync(cache)).toBe(false)
    }
  })
})
