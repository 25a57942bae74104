import { validate } from '@pagetwin/core'
import { describe, expect, test } from 'vitest'
import { answer, crawled, PROSE, page, redirect, serve, typed } from './site.ts'

const markdown = (name, type = 'text/markdown') => typed(type, `# ${name}\n\nWritten for agents.\n`)
const announcing = (title, href) =>
  page(title, [], { head: `<link rel="alternate" type="text/markdown" href="${href}">` })
const negotiating = (wanted, html) => (request, response) =>
  (request.headers.accept.startsWith('text/markdown') ? wanted : typed('text/html', html))(request, response)

describe("the site's own Markdown", () => {
  const start = () =>
    serve({
      '/': page('Acme', [
        '/tag',
        '/header',
        '/asked',
        '/sent',
        '/beside',
        '/folder/',
        '/file.html',
        '/fake',
        '/typed',
        '/soft',
        '/picky',
      ]),
      '/tag': announcing('Tag', '/raw/tag.md'),
      '/raw/tag.md': markdown('Tag'),
      '/header': typed('text/html', page('Header'), {
        link: '</a.css>; rel=preload, </raw/h.md>; rel="alternate"; type="text/markdown"',
      }),
      '/raw/h.md': markdown('Header'),
      '/asked': negotiating(markdown('Asked'), page('Asked', ['/plain'])),
      '/sent': negotiating(redirect('/sent.md'), page('Sent')),
      '/sent.md': markdown('Sent'),
      '/beside': page('Beside'),
      '/beside.md': markdown('Beside', 'text/plain'),
      '/folder/': page('Folder'),
      '/folder/index.md': markdown('Folder', 'application/octet-stream'),
      '/file.html': '<title>File</title><div id="app"></div><script src="/app.js"></script>',
      '/file.md': markdown('File'),
      '/fake': announcing('Fake', '/fake.md'),
      '/fake.md': page('Stand-in'),
      '/typed': page('Typed'),
      '/typed.md': typed('text/markdown', page('Stand-in')),
      '/soft': page('Soft'),
      '/soft.md': typed('text/plain', 'Not found'),
      '/picky': negotiating(answer(406), page('Picky')),
      '/plain': page('Plain', [], { body: '<p>See <a href="/tag#x">the tag</a>.</p>' }),
    })

  test('is used and linked to, however it is served, but not HTML in its place', async () => {
    const { origin } = await start()
    const { files, twins, links, report, index } = await crawled(origin)
    const own = twins.filter((twin) => files[twin].includes('Written for agents.'))
    expect(own).toEqual(['asked.md', 'beside.md', 'file.md', 'folder/index.md', 'header.md', 'sent.md', 'tag.md'])
    const paths = [
      '/',
      '/asked',
      '/beside.md',
      '/fake',
      '/file.md',
      '/folder/index.md',
      '/picky',
      '/plain',
      '/raw/h.md',
      '/raw/tag.md',
      '/sent.md',
      '/soft',
      '/typed',
    ]
    expect(links).toEqual(paths.map((path) => origin + path))
    expect(files['llms-full.txt']).not.toMatch(/Stand-in|Not found/)
    expect(files['plain.md']).toContain(`[the tag](${origin}/raw/tag.md#x)`)
    expect(index + files['plain.md']).not.toContain(`${origin}/llms`)
    expect([report.failed, report.warnings]).toEqual([[], []])
  })

  test('gives way to the new twins in links, once their address is known', async () => {
    const { origin } = await start()
    const { files, twins, links, index } = await crawled(origin, { url: 'https://example.test/llms' })
    expect(links).toEqual(twins.map((twin) => `https://example.test/llms/${twin}`))
    expect(files['plain.md']).toContain('[the tag](https://example.test/llms/tag.md#x)')
    expect(files['plain.md']).toContain(`canonical_url: ${origin}/plain\n`)
    expect(validate(index).filter(({ severity }) => severity !== 'info')).toEqual([])
  })

  test('is not a text that every address answers with', async () => {
    const site = await serve({ '/': page('Acme', ['/a']), '/a': page('A'), '*': markdown('Anything') })
    expect((await crawled(site.origin)).files['llms-full.txt']).not.toContain('Anything')
  })

  test('is all that a page needs', async () => {
    const site = await serve({ '/': typed('text/markdown', '# Acme\n\nRead [more](a).'), '/a': markdown('A') })
    expect((await crawled(site.origin)).links).toEqual([`${site.origin}/`, `${site.origin}/a`])
  })
})

describe('titles', () => {
  const titled = (title, head = '') =>
    `<title>${title}</title>${head}<nav><a href="/a"></a><a href="/b"></a></nav><p>${PROSE}</p>`
  async function titlesOf(home, a, b, head = '') {
    const { origin } = await serve({ '/': titled(home, head), '/a': titled(a), '/b': titled(b) })
    const { index } = await crawled(origin)
    return [...index.replaceAll(new URL(origin).host, 'HOST').matchAll(/^# (.*)|^- \[(.*?)\]/gm)].map(
      ([, name, title]) => name ?? title,
    )
  }

  test.each([
    [
      ['Home | Acme', 'Install | Acme', 'A - B | Acme'],
      ['Acme', 'Acme', 'Install', 'A - B'],
    ],
    [
      ['Welcome', 'One – Docs – Acme', 'Two – Docs – Acme'],
      ['Acme', 'Acme', 'One', 'Two'],
    ],
    [
      ['Home', 'One', 'Two'],
      ['HOST', 'HOST', 'One', 'Two'],
    ],
    [
      ['Welcome!', 'One', 'Two', '<meta property="og:site_name" content="Acme Ltd">'],
      ['Acme Ltd', 'Acme Ltd', 'One', 'Two'],
    ],
    [
      ['Acme', 'Install - Linux', 'Install - Mac'],
      ['Acme', 'Acme', 'Install - Linux', 'Install - Mac'],
    ],
  ])('%j', async (given, wanted) => {
    expect(await titlesOf(...given)).toEqual(wanted)
  })
})

test('any address gets a file of its own inside the folder, and links to it work', async () => {
  const paths = [
    '/v?id=1',
    '/v?id=2',
    '/v?id:2',
    '/a%2Fb',
    '/a_b',
    '/.git/config',
    '/c:/x',
    '/%E5%AE%89%20(1)',
    `/${'x'.repeat(300)}`,
    '/%00%ff',
  ]
  const routes = Object.fromEntries(paths.map((path, at) => [path, page(`Page ${at}`)]))
  const { origin } = await serve({
    '/': page('Acme', paths, { body: '<p>See <a href="/v?id=2#x">two</a>.</p>' }),
    ...routes,
  })
  const { twins, links, files, report } = await crawled(origin)
  expect([twins.length, report.warnings]).toEqual([paths.length + 1, []])
  expect(twins).toEqual(expect.arrayContaining(['v-id-1.md', '_git/config.md', '安 (1).md']))
  expect(links).toEqual(['/', ...paths].map((path) => origin + path.replace('(1)', '%281%29')).sort())
  expect(files['index.md']).toContain(`[two](${origin}/v?id=2#x)`)
})

test("the plugins' options apply, and locales get their own index once it has an address", async () => {
  const body = `<div class="x"><p>Chosen.</p></div><p>${PROSE}</p>`
  const { origin } = await serve({
    '/': page('Acme', ['/fr/'], { body }),
    '/fr/': page('Accueil', [], { body }).replace('"en"', '"fr"'),
  })
  const { files } = await crawled(origin, {
    output: { title: 'Mine', domain: 'https://example.test', selectors: { content: ['.x'] } },
  })
  expect(files['llms.txt']).toMatch(/^# Mine\n.*https:\/\/example\.test\/fr\/llms\.txt/s)
  expect(files['index.md']).toMatch(/# Acme\n\nChosen\.\n$/)
  expect((await crawled(origin)).index).toContain(`## French\n\n- [Accueil](${origin}/fr/)`)
})
