import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { answer, crawled, page, redirect, serve, sitemap, sitemapText, typed } from './site.ts'

const pages = (...paths) => Object.fromEntries(paths.map((path) => [path, page(`Page ${path}`)]))

describe('sitemaps', () => {
  test('those of robots.txt, /sitemap.xml, indexes, gzip and text are read, and links only with follow', async () => {
    const site = await serve({ '/': page('Home', ['/linked']), ...pages('/a', '/b?x=1&y=2', '/c', '/d', '/linked') })
    Object.assign(site.routes, {
      '/robots.txt': `Sitemap: ${site.origin}/maps/index.xml\nsitemap: /list.txt`,
      '/maps/index.xml': sitemap(['/maps/index.xml', '/maps/1.xml.gz', '/maps/gone.xml'], 'sitemapindex'),
      '/maps/1.xml.gz': typed('application/gzip', gzipSync(sitemapText(site.origin, ['/a', '/b?x=1&y=2']))),
      '/list.txt': `${site.origin}/c\r\n`,
      '/sitemap.xml': `<urlset><url><loc><![CDATA[${site.origin}/d]]></loc><image:image><image:loc>${site.origin}/pic</image:loc></image:image></url></urlset>`,
    })
    const { twins, report } = await crawled(site.origin)
    expect(twins).toEqual(['a.md', 'b-x-1-y-2.md', 'c.md', 'd.md', 'index.md'])
    expect(report.warnings).toEqual([expect.stringContaining('/maps/gone.xml: the server answered 404')])
    expect(report.failed).toEqual([])
    expect((await crawled(site.origin, { follow: true })).twins).toContain('linked.md')
  })

  test('one that is named replaces them, and has to be there', async () => {
    const site = await serve({
      '/sitemap.xml': sitemap(['/a']),
      '/mine.xml': sitemap(['/b']),
      ...pages('/', '/a', '/b'),
    })
    expect((await crawled(site.origin, { sitemap: `${site.origin}/mine.xml` })).twins).toEqual(['b.md', 'index.md'])
    await expect(crawled(site.origin, { sitemap: '/none.xml' })).rejects.toMatchObject({ status: 404 })
  })

  test.each([
    ['an HTML page', page('Not found')],
    ['empty', sitemap([])],
    ['out of date', sitemap(['/gone'])],
    ['too large once unzipped', typed('application/gzip', gzipSync(Buffer.alloc(51 << 20)))],
  ])('links are followed when the sitemap is %s', async (_, route) => {
    const site = await serve({ '/sitemap.xml': route, '/': page('Home', ['/a']), ...pages('/a') })
    expect((await crawled(site.origin)).twins).toEqual(['a.md', 'index.md'])
  })

  test("a preview's sitemap, which names the public origin, gives paths on the preview", async () => {
    const live = await serve({})
    const listed = sitemap([`${live.origin}/orphan`, `${live.origin}/gone`])
    const site = await serve({ '/sitemap.xml': listed, '/': page('Home', ['/a']), ...pages('/a', '/orphan') })
    const { twins, report } = await crawled(site.origin)
    expect([twins, report.failed, live.requests]).toEqual([['a.md', 'index.md', 'orphan.md'], [], []])
  })
})

describe('limits', () => {
  const tree = () =>
    serve({
      '/': page('Home', ['/a', '/b']),
      '/a': page('A', ['/a/1']),
      '/a/1': page('A1', ['/a/2']),
      '/b': page('B', ['/b/1']),
      ...pages('/a/2', '/b/1'),
    })

  test('links are followed breadth first, and a cut is told', async () => {
    const site = await tree()
    const cut = await crawled(site.origin, { maxPages: 4 })
    expect(cut.twins).toEqual(['a.md', 'a/1.md', 'b.md', 'index.md'])
    expect(cut.report).toMatchObject({ isCut: true, warnings: [expect.stringContaining('limit of 4 pages')] })
    expect(site.paths()).not.toContain('/b/1')
    expect((await crawled(site.origin, { maxPages: 6 })).report).toMatchObject({ pages: 6, isCut: false, warnings: [] })
  })

  test('a chain without end stops at 200 pages, and few of them are asked for Markdown', async () => {
    const site = await serve({
      '/': page('Home', ['/n/1']),
      '*': (request, response) => {
        const number = Number(/^\/n\/(\d+)$/.exec(request.url)?.[1])
        ;(number ? typed('text/html', page(`N ${number}`, [`/n/${number + 1}`])) : answer(404))(request, response)
      },
    })
    expect((await crawled(site.origin)).report).toMatchObject({ pages: 200, isCut: true })
    expect(site.requests.length).toBeLessThan(225)
  })

  test('exclude is never requested, and include is found through other pages', async () => {
    const site = await tree()
    expect((await crawled(site.origin, { exclude: '/a/**' })).twins).toEqual(['b.md', 'b/1.md', 'index.md'])
    expect(site.paths()).not.toContain('/a')
    expect((await crawled(site.origin, { include: ['**/2', 'b'] })).twins).toEqual(['a/2.md', 'b.md'])
  })

  test('globs may start at the origin or at the start URL', async () => {
    const site = await serve({
      '/docs/': page('Docs', ['a', 'b', 'c', 'c?print=1']),
      ...pages('/docs/a', '/docs/b', '/docs/c'),
    })
    const { twins, report } = await crawled(`${site.origin}/docs/`, { exclude: ['/docs/a', 'b', '**/*print=*'] })
    expect([twins, report.failed]).toEqual([['c.md', 'index.md'], []])
  })

  test('no more requests run at a time than concurrency allows', async () => {
    const open = { now: 0, most: 0 }
    const slow = (request, response) => {
      open.most = Math.max(open.most, ++open.now)
      setTimeout(() => {
        open.now--
        typed('text/html', page(request.url))(request, response)
      }, 30)
    }
    const site = await serve({ '/': page('Home', [...'abcdefgh']), '*': slow })
    await crawled(site.origin, { concurrency: 2 })
    expect(open.most).toBe(2)
  })

  test('calendars, growing paths and endless hidden pages end, and crowd out nothing', async () => {
    const site = await serve({
      '/': page('Home', ['/calendar?month=1', '/x/', '/a']),
      '/a': page('A', ['/b']),
      ...pages('/b'),
      '*': (request, response) => {
        const month = Number(/month=(\d+)/.exec(request.url)?.[1])
        const hidden = { head: '<meta name="robots" content="noindex">' }
        const html = request.url.startsWith('/hidden')
          ? page('H', [`/hidden${site.requests.length}`], hidden)
          : page(request.url, [month ? `?month=${month + 1}` : 'x/'])
        typed('text/html', html)(request, response)
      },
    })
    const { report } = await crawled(site.origin, { maxPages: 100_000 })
    expect(report).toMatchObject({ pages: 18, isCut: false, warnings: [expect.stringContaining('no end')] })
    expect((await crawled(site.origin, { maxPages: 6 })).twins).toContain('b.md')
    site.routes['/'] = page('Home', ['/hidden'])
    expect((await crawled(site.origin, { maxPages: 2 })).report).toMatchObject({ pages: 1, isCut: true })
  })
})

describe('scope', () => {
  test('links, redirects, sitemaps and Markdown lead neither off the origin nor off the path', async () => {
    const other = await serve({ '*': page('Other') })
    const head = `<link rel="alternate" type="text/markdown" href="${other.origin}/docs/a.md">`
    const site = await serve({
      '/robots.txt': `Sitemap: ${other.origin}/map.xml`,
      '/sitemap.xml': sitemap(['/docs/a', '/blog/', `${other.origin}/docs/b`]),
      '/docs': redirect('/docs/intro'),
      '/docs/intro': page('Intro', ['/docs-old/', '/', `${other.origin}/docs/`, 'away', 'up', '..%2Fadmin']),
      '/docs/a': page('A', [], { head }),
      '/docs/away': redirect(`${other.origin}/docs/`),
      '/docs/up': redirect('/blog/'),
    })
    const { twins, skipped } = await crawled(`${site.origin}/docs`, { follow: true })
    expect(twins).toEqual(['a.md', 'intro.md'])
    expect(skipped).toEqual({ '/docs/away': 'redirect out of the site', '/docs/up': 'redirect out of the site' })
    expect(other.requests).toEqual([])
    expect(site.paths().filter((path) => !/^\/docs(\/\w|\/?$)|robots|map\.xml/.test(path))).toEqual([])
  })

  test('the start URL may move to another origin, which gets no header and has its own robots.txt', async () => {
    const moved = await serve({
      '/robots.txt': 'User-agent: *\nDisallow: /new/b',
      '/new/': page('New', ['a', 'b', '/c']),
      ...pages('/new/a'),
    })
    const site = await serve({ '/': redirect(`${moved.origin}/new/`) })
    const { links, report } = await crawled(site.origin, { headers: { authorization: 'Bearer secret' } })
    expect(links).toEqual([`${moved.origin}/new/`, `${moved.origin}/new/a`])
    expect(site.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer secret', 'Bearer secret'])
    expect(JSON.stringify(moved.requests)).not.toContain('secret')
    expect(report).toMatchObject({ failed: [], warnings: [expect.stringContaining('not sent your headers')] })
  })

  test('starting at a file reads its folder, and starting at a lone page says where to start', async () => {
    const site = await serve({ '/docs/a.html': page('A', ['b']), '/docs/b': page('B', ['a.html']) })
    expect((await crawled(`${site.origin}/docs/a.html`)).twins).toEqual(['a.md', 'b.md'])
    expect((await crawled(`${site.origin}/docs/b`)).report.warnings).toEqual([
      expect.stringContaining(`start at ${site.origin}/docs/.`),
    ])
  })
})

describe('each page once', () => {
  const canonical = (title, href) => page(title, [], { head: `<link rel="canonical" href="${href}">` })

  test('whatever its fragment, tracking parameters, spelling, redirects or canonical link', async () => {
    const home = page('Home', [
      '/a#x',
      '/a?utm_source=x&fbclid=1',
      '/%61',
      '/a?ref=menu',
      '/old',
      '/print',
      '/index.html',
      '/b?y=2&x=1',
      '/b?x=1&y=2',
    ])
    const site = await serve({
      '/': home,
      '/index.html': home,
      '/a': page('A'),
      '/a?ref=menu': page('A'),
      '/old': redirect('/a'),
      '/print': canonical('Print', '/c'),
      ...pages('/b?y=2&x=1', '/c'),
    })
    const { twins, skipped, report } = await crawled(site.origin)
    expect(twins).toEqual(['a.md', 'b-y-2-x-1.md', 'c.md', 'index.md'])
    expect(skipped).toEqual({ '/a?ref=menu': 'duplicate', '/index.html': 'duplicate', '/print': 'canonical link' })
    expect([report.failed, site.paths().filter((path) => path === '/a')]).toEqual([[], ['/a']])
  })

  test('a page stays when its canonical link is dead, a ring, or the home page on every page', async () => {
    const site = await serve({
      '/': page('Home', [...'abc']),
      '/a': canonical('A', '/gone'),
      '/b': canonical('B', '/c'),
      '/c': canonical('C', '/b'),
    })
    expect((await crawled(site.origin)).twins).toEqual(['a.md', 'b.md', 'index.md'])
    site.routes['/'] = page('Home', [...'abcd'])
    for (const name of 'abcd') site.routes[`/${name}`] = canonical(name, '/')
    expect((await crawled(site.origin)).twins).toHaveLength(5)
  })

  test('files are skipped: by name without a request, else by type without their body', async () => {
    const endless = (_, response) => response.writeHead(200, { 'content-type': 'video/mp4' }).write('…')
    const site = await serve({
      '/': page('Home', ['/a.PDF', '/film', '/data', '/node.js', 'mailto:a@example.test']),
      '/film': endless,
      '/data': typed('application/json', '{}'),
      ...pages('/node.js'),
    })
    const { twins, skipped } = await crawled(site.origin)
    expect(twins).toEqual(['index.md', 'node.js.md'])
    expect(skipped).toEqual({ '/a.PDF': 'not a page', '/film': 'not a page', '/data': 'not a page' })
    expect(site.paths()).not.toContain('/a.PDF')
  })
})
