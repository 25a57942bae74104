import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { base64, base64url, bodyOf, issueOf, mail, READER } from './mail.ts'

const PAGE = 'https://a.test/post?id=7'
const TARGET = `${PAGE}&utm_source=x`
const ENCODED = encodeURIComponent(TARGET)
const UNSUBSCRIBE = { 'List-Unsubscribe': '<mailto:u@kettle.test>, <https://kettle.test/leave?s=9f8e7d6c5b>' }

const linked = (url) => bodyOf(`<p>See <a href="${url.replaceAll('&', '&amp;')}">this</a>.</p>`, UNSUBSCRIBE)
const hash = (name) => createHash(name).update(READER).digest('hex')
const FORMS = [
  READER,
  READER.toUpperCase(),
  'a.reader@example.test',
  encodeURIComponent(READER),
  encodeURIComponent(encodeURIComponent(READER)),
  READER.replace('@', '='),
  base64url(READER),
  base64url(`{"to":"${READER}"}`),
  `x${base64url(base64(READER))}`,
  Buffer.from(READER).toString('hex'),
  hash('md5'),
  hash('sha256'),
]

describe('links', () => {
  test.each([
    `${PAGE}&utm_source=a&UTM_Medium=b&mc_cid=1&mc_eid=2&fbclid=3&_bhlid=4&ck_subscriber_id=5&_kx=6&_hsenc=7&email=alias@b.test`,
    `${PAGE}&who=9f8e7d6c5b&name=*|FNAME|*&auth=${base64url('{"alg":"HS256"}')}.${base64url('{"user":1234}')}.sig#mc_eid=1`,
    `https://user:secret@a.test/post?id=7`,
    `https://click.kettle.test/?url=${ENCODED}&uid=1`,
    `https://kettle.test/redirect?ref=https://b.test/&to=${ENCODED}`,
    `https://www.google.com/url?q=${ENCODED}`,
    `https://a1.r.us-east-1.awstrack.me/L0/${ENCODED}/1/0100`,
    `https://click.convertkit-mail2.com/p9u2/08hw/${base64(TARGET)}`,
    `https://substack.com/redirect/2/${base64url(JSON.stringify({ e: TARGET, u: 1 }))}.sig`,
    `https://buttondown-0005.com/c/${base64url(`0000|1111|${TARGET}|email`)}`,
    `https://kettle.test/?action=user_content_redirect&user_email=${READER}&encoded_url=${base64(TARGET)}`,
    `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(`https://links.kettle.test/c?u=${ENCODED}`)}`,
  ])('leads straight to its target: %s', async (url) => {
    expect(await linked(url)).toBe(`See [this](${PAGE}).`)
  })

  test.each([
    'https://kettle.us1.list-manage.com/track/click?u=1&id=2&e=3',
    'https://link.mail.beehiiv.com/ss/c/u001.abc',
    'https://substack.com/redirect/29e3c1dd?j=abc',
    'https://kettle.test/r/0a1b2c3d?m=1234',
    'https://url1234.kettle.test/ls/click?upn=abc',
    'https://links.kettle.test/a1B2c3D4e5F6g7H8i9J0k1',
    'https://kettle.test/gift/9f8e7d6c5b',
    'https://kettle.test/{{ id }}/a',
    `mailto:${READER}`,
    'javascript:alert(1)',
    'file:///etc/hosts',
    '/relative',
  ])('leaves only its text: %s', async (url) => {
    expect(await linked(url)).toBe('See this.')
  })

  test.each([
    'https://a.test/search?q=a%20b+c&ref=main&e=2&r=3#contact',
    'https://web.archive.org/web/2020/https://a.test/',
    'https://a.test/login?next=https%3A%2F%2Fb.test%2F',
    'https://www.reddit.com/r/node/search?q=https://a.test/',
    'https://click.palletsprojects.com/en/stable/api/',
    'https://link.springer.com/article/10.1007/s11263-015-0816-y',
    'https://open.spotify.com/track/4uLU6hMCjMI75M1A2tKUQC',
    'mailto:editor@kettle.test?subject=Hi',
  ])('stays as it is: %s', async (url) => {
    expect(await linked(url)).toBe(`See [this](${url}).`)
  })

  test("a platform's own parameters go on its own hosts", async () => {
    expect(await linked('https://kettle.substack.com/p/a?r=1x2y&token=z')).toBe(
      'See [this](https://kettle.substack.com/p/a).',
    )
    expect(await linked('https://mailchi.mp/a/b?e=12ab')).toBe('See [this](https://mailchi.mp/a/b).')
  })

  test('a URL that is shown as text is cleaned too', async () => {
    const tracker = 'https://link.mail.beehiiv.com/ss/c/u001.abc'
    expect(await bodyOf(`A ${TARGET}. B <a href="${tracker}">${tracker}</a> C <a href="${PAGE}">${tracker}</a>`)).toBe(
      `A <${PAGE}>. B C <${PAGE}>`,
    )
  })
})

describe("the recipient's address", () => {
  test.each(FORMS)('goes from every place as %s', async (form) => {
    const html = `<p>A ${form} B</p>
      <p><a href="https://a.test/p?x=${form}&y=1#${form}" title="${form}">C</a> <a href="https://a.test/${form}/p">D</a></p>
      <p><img src="https://a.test/i.png?x=${form}" alt="E ${form}"><img src="https://a.test/${form}.png"></p>
      <pre>F ${form}</pre>
      <table><tr><th colspan="2">G ${form}</th></tr><tr><td>H</td><td>I</td></tr></table>`
    const text = await issueOf(mail(html, { Subject: `For ${form}: news` }))
    expect(text).not.toContain(form)
    expect(text).toContain('title: "For: news"')
    expect(text).toContain('A B\n\n[C](https://a.test/p?y=1) D\n\n![E](https://a.test/i.png)\n\n```\nF')
  })

  test('goes when markup, entities or invisible characters break it up', async () => {
    const html = 'A <b>a.reader</b>+news&#64;exam<wbr>ple&#8203;.<a href="#">test</a> B a.reader [at] example.test C'
    expect(await bodyOf(html)).toBe('A B C')
  })

  test.each([
    { Cc: 'Hidden <hidden@example.test>' },
    { To: 'List: a@b.test, hidden@example.test;' },
    { To: 'undisclosed-recipients:;', 'Delivered-To': 'hidden@example.test' },
    { To: undefined, Received: 'by mx.example.test for <hidden@example.test>; Wed, 1 Apr 2026' },
    { To: undefined, 'Return-Path': '<bounce-12-hidden=example.test@kettle.test>' },
    { From: 'hidden@example.test', Subject: 'Fwd: Subject' },
  ])('is found in %j', async (headers) => {
    expect(await bodyOf('Hello hidden@example.test!', headers)).toBe('Hello!')
  })

  test('is found in the body where no header has it', async () => {
    const html = '<p>Hello hidden@example.test!</p><p>This email was sent to <b>hidden@example.test</b></p>'
    expect(await bodyOf(html, { To: undefined })).toBe('Hello!')
  })

  test('goes with the header block of a forwarded mail', async () => {
    const html = `<p>---------- Forwarded message ---------<br>From: Kettle<br>Date: April 1<br>Subject: A<br>To: A Name &lt;hidden@example.test&gt;</p><p>News for hidden@example.test</p>`
    expect(await bodyOf(html, { Subject: 'Fwd: A' })).toBe('News for')
  })

  test('is not confused with those of the sender and others', async () => {
    const body = await bodyOf('Ask editor@kettle.test or joann@example.test', {
      To: 'editor@kettle.test, ann@example.test',
    })
    expect(body.replaceAll('\\', '')).toBe('Ask editor@kettle.test or joann@example.test')
  })
})
