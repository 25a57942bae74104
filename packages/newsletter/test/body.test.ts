import { describe, expect, test } from 'vitest'
import { bodyOf, issueOf, mail, READER } from './mail.ts'

const table = (rows, attributes = '') =>
  `<table ${attributes}>${rows.map((cells) => `<tr>${cells.map((cell) => (cell.startsWith('<th>') ? cell : `<td>${cell}</td>`)).join('')}</tr>`).join('')}</table>`
const link = (url, text) => `<a href="${url}">${text}</a>`
const HIDDEN_TARGET = 'https://kettle.us1.list-manage.com/track/click?u=1&id=2&e=3'

describe('tables', () => {
  test.each([
    ['one column', table([['A'], ['B']]), 'A\n\nB'],
    [
      'columns of headings',
      table([
        ['<h3>A</h3>', '<h3>B</h3>'],
        ['C', 'D'],
      ]),
      '### A\n\n### B\n\nC\n\nD',
    ],
    [
      'columns made of th',
      table([
        ['<th>A</th>', '<th>B</th>'],
        ['<th>C</th>', '<th>D</th>'],
      ]),
      'A\n\nB\n\nC\n\nD',
    ],
    [
      'bullets',
      table([
        ['•', 'A'],
        ['•', 'B'],
        ['•', 'C'],
      ]),
      'A\n\nB\n\nC',
    ],
    [
      'data inside layout',
      table(
        [
          [
            '&nbsp;',
            table([
              ['<th>Plan</th>', '<th>Price</th>'],
              ['Pro', '$5'],
            ]),
          ],
        ],
        'role="presentation"',
      ),
      '| Plan | Price |\n| --- | --- |\n| Pro | $5 |',
    ],
    [
      'data with a bold first row',
      table([
        ['<b>A</b>', '<b>B</b>'],
        ['x', 'y'],
      ]),
      '| **A** | **B** |\n| --- | --- |\n| x | y |',
    ],
    [
      'data with no head',
      table([
        ['Tea', '+1%'],
        ['Oil', '-2%'],
      ]),
      '|  |  |\n| --- | --- |\n| Tea | +1% |\n| Oil | -2% |',
    ],
  ])('%s', async (_, html, markdown) => {
    expect(await bodyOf(html)).toBe(markdown)
  })
})

test('all of a mail is content, under its own headings', async () => {
  const html =
    '<html><body><p>Intro</p><h1>One</h1><main id="content">A<br><br>B</main><h1>Two</h1><h2>Part</h2><footer>C</footer>'
  expect(await bodyOf(html)).toBe('Intro\n\n## One\n\nA\n\nB\n\n## Two\n\n### Part\n\nC')
})

describe('is gone', () => {
  test.each([
    '<div style="display: none !important">Preview</div>',
    '<div class="a" style="max-height:0;overflow:hidden"><table><tr><td>Preview</td></tr></table></div>',
    '<span style="font-size:1px;color:#fff">Preview&zwnj;&nbsp;&#847;</span>',
    '<span class="preheader">Preview</span>',
    '<style>/* a */ .x, #y { display: none }</style><p class="x">Preview</p>',
    '<!--[if mso]><p>For Outlook</p><![endif]-->',
    '<img src="https://kettle.test/a.gif?id=1" width="1" height="1">',
    '<img src="https://kettle.test/a.gif" style="height:1px!important;width:100%">',
    '<img src="https://kettle.us1.list-manage.com/track/open.php?u=1" alt="x">',
    '<img src="https://kettle.test/pixel.gif?r=1">',
    link('https://mailchi.mp/a/b?e=1', 'View this email in your browser'),
    `Email not displaying correctly? ${link(HIDDEN_TARGET, 'View it in your browser')}.`,
    `Having trouble viewing this email? ${link('https://kettle.test/1', 'Click here')}.`,
    `${link('*|UNSUB|*', 'Leave')} | ${link('https://kettle.test/preferences?id=1', 'Settings')}`,
    `Want to change how you receive these emails?<br>You can ${link(HIDDEN_TARGET, 'update your preferences')} or ${link(HIDDEN_TARGET, 'unsubscribe from this list')}.`,
    `To unsubscribe, ${link(HIDDEN_TARGET, 'click here')}.`,
    `${link(HIDDEN_TARGET, 'Click here')} to unsubscribe.`,
    `This email was sent to ${link(`mailto:${READER}`, READER)}. You are receiving this because you signed up.`,
    `Share this: ${link('https://twitter.com/intent/tweet?url=a', 'Twitter')} · ${link('mailto:?subject=a', 'Email')}`,
    table([[link(HIDDEN_TARGET, 'Share'), link(HIDDEN_TARGET, 'Tweet'), link(HIDDEN_TARGET, 'Forward to a friend')]]),
    `<h4>Share this issue</h4><ul><li>${link('https://www.facebook.com/sharer/sharer.php?u=a', 'Post it')}</li></ul>`,
    link('https://x.com/kettle', '<img src="https://kettle.test/x.png" width="24" alt="X">'),
    `Had enough? ${link('https://kettle.test/u/1', 'Unsubscribe')} or ${link('https://kettle.test/p/1', 'manage preferences')}.`,
    `Enjoyed this? Share it on ${link('https://twitter.com/intent/tweet?url=a', 'Twitter')}!`,
    link('https://kettle.test/1', 'Web version'),
    '{{ subscriber.first_name }} *|LIST:ADDRESS|* %%name%% {$email} %FIRSTNAME% {% if a %}',
  ])('%s', async (html) => {
    expect(await bodyOf(`<p>Before</p><div>${html}</div><p>After</p>`)).toBe('Before\n\nAfter')
  })

  test.each([
    ['Hi {{NAME}}, and <b>*|FNAME|*</b> welcome, {{ <i>a</i> }}!', 'Hi, and welcome!'],
    [`© Kettle – ${link(HIDDEN_TARGET, 'Unsubscribe')}`, '© Kettle'],
    [`April 1 | ${link(HIDDEN_TARGET, 'Read Online')} | Issue 4`, 'April 1 | Issue 4'],
    [`Thanks for reading. ${link('https://kettle.test/unsubscribe/1', 'Leave')} any time.`, 'Thanks for reading.'],
  ])('from %s', async (html, markdown) => {
    expect(await bodyOf(html)).toBe(markdown)
  })
})

describe('stays', () => {
  test.each([
    ['Why readers unsubscribe, and how to view in browser caches.'],
    ['Market share rose. Share prices fell.'],
    [`The ${link('https://a.test/api/unsubscribe', 'endpoint')} is new.`, 'The endpoint is new.'],
    [`Try the ${link(HIDDEN_TARGET, 'web version')} of your app.`, 'Try the web version of your app.'],
    ['This message was sent to Congress. Set %APPDATA% first, then call run ().'],
    [
      link('https://a.test/how-to-unsubscribe', 'How to unsubscribe'),
      '[How to unsubscribe](https://a.test/how-to-unsubscribe)',
    ],
    [`Laws on ${link('https://a.test/law', 'unsubscribe')} links`, 'Laws on [unsubscribe](https://a.test/law) links'],
    [link('https://x.com/kettle', 'Twitter'), '[Twitter](https://x.com/kettle)'],
    ['<code>{{ name }}</code><pre>*|EMAIL|*\nUnsubscribe</pre>', '`{{ name }}`\n\n```\n*|EMAIL|*\nUnsubscribe\n```'],
    ['<div style="font-size:0"><p style="font-size:16px">Column</p></div>', 'Column'],
    ['<style>@media (max-width: 400px) { .wide { display: none } }</style><p class="wide">Wide</p>', 'Wide'],
    ['<img src="https://kettle.test/open.jpg?w=600" alt="A door">', '![A door](https://kettle.test/open.jpg?w=600)'],
    ['<img src="cid:1" alt="A chart"> 👩‍💻', 'A chart 👩‍💻'],
  ])('%s', async (html, markdown = html) => {
    expect(await bodyOf(html)).toBe(markdown)
  })
})

describe('sponsored blocks', () => {
  const AD = `<p>Buy ${link('https://acme.test/', 'Acme')}.</p>`
  const MOVED = 'Buy [Acme](https://acme.test/).'
  const around = (html) => `<h2>First</h2><p>One story.</p>${html}<h2>Second</h2><p>Another story.</p>`
  const STORIES = '## First\n\nOne story.\n\n## Second\n\nAnother story.'

  test.each([
    [`<div class="sponsor-block">${AD}</div>`, MOVED],
    [`<div data-sponsored><h2>Try it</h2>${AD}</div>`, `### Try it\n\n${MOVED}`],
    [table([['<b>SPONSORED</b>'], [AD]]), MOVED],
    [
      table([[`<span>Advertisement</span><br>Buy ${link('https://acme.test/', 'Acme')}.`]]),
      `Advertisement\\\n${MOVED}`,
    ],
    [table([[`<h5>Together with Acme</h5>${AD}`]]), `##### Together with Acme\n\n${MOVED}`],
    [`<h2>Sponsored</h2>${AD}`, MOVED],
    [`<p>[Sponsored]</p>${AD}`, MOVED],
    [`<h3>Together with Acme</h3>${AD}`, `### Together with Acme\n\n${MOVED}`],
    [`<h2>A message from our sponsor</h2>${AD}`, `### A message from our sponsor\n\n${MOVED}`],
    [`<p>Sponsored: Acme makes the best anvils.</p>`, 'Sponsored: Acme makes the best anvils.'],
    [`<div class="sponsored">${AD}</div><h2>Sponsored</h2><p>Bolts.</p>`, `${MOVED}\n\nBolts.`],
  ])('move to the end: %s', async (html, markdown) => {
    expect(await bodyOf(around(html))).toBe(`${STORIES}\n\n## Sponsored\n\n${markdown}`)
    expect(await issueOf(mail(around(html)))).toContain('has_sponsored_content: true')
  })

  test('move from between two rules', async () => {
    expect(await bodyOf(`<p>A</p><hr><p>Sponsored by Acme</p>${AD}<hr><p>B</p>`)).toBe(
      `A\n\n***\n\nB\n\n## Sponsored\n\nSponsored by Acme\n\n${MOVED}`,
    )
  })

  test.each([
    ['<p>The senator sponsored a bill. Our sponsor was glad.</p>', false],
    ['<div><p>Sponsored by the city, the race drew crowds.</p><p>It rained.</p></div>', false],
    [`<h3>Presented by The Council</h3>${AD}`, false],
    ['<h2>Sponsored content is changing</h2><p>An essay.</p>', false],
    ['<div class="not-sponsored"><p>An essay.</p></div>', false],
    ['<div><p>Presented by The Council</p><p>A talk.</p></div>', false],
    [`<p>Sponsored</p>${AD}<p>Back to the news.</p>`, true],
    [`<h2>Sponsored</h2>${AD}${'<p>A long story that follows.</p>'.repeat(60)}`, true],
  ])('stay where they are when unsure: %#', async (html, isSponsored) => {
    const text = await issueOf(mail(around(html)))
    expect(text).toMatch(/Another story\.\n$/)
    expect(text).not.toContain('## Sponsored\n')
    expect(text).toContain(`has_sponsored_content: ${isSponsored}`)
  })
})
