import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { linksOf, sectionsOf } from '../support/output.ts'
import { type Built, build, ROOT, scratchSite } from '../support/sites.ts'

const SITE = 'https://cases.example.test/v2'
const F = '```'

let dir: string
let out: Built
const buildCases = (env = {}) => build(dir, 'docs/.vuepress/dist', { command: 'vuepress build docs', env })

beforeAll(async () => {
  dir = scratchSite('test/sites/vuepress')
  cpSync(join(ROOT, 'test/sites/vuepress/docs'), join(dir, 'docs'), { recursive: true })
  out = await buildCases()
})

/** What stands under one H2 of the page of structures. */
const structure = (heading: string) => out.body('guide/structure.md').split(`## ${heading}\n\n`)[1]?.split('\n\n## ')[0]

test('the build warns of nothing', () => {
  expect(out.log).toMatch(/pagetwin: \d+ twins/)
  expect(out.log).not.toContain('warning pagetwin')
})

describe('content that is not in the source file', () => {
  test('includes, imported code, components and expressions are rendered; scripts and the toc are gone', () => {
    expect(out.body('guide/content.md')).toBe(`# Content

Sums: 2 and 42.

Included text.

Included for models.

Nested text.

${F}js
const second = 2
${F}

## Limits (beta)

| Plan | Jobs |
| --- | --- |
| Free | 10 |

### [Card title](${SITE}/guide/code.md)

Card text.

[A tour](https://video.example.test/embed/1)
`)
  })

  test('a page that a plugin made, and one with the bare layout, have twins', () => {
    expect(out.body('api/made.md')).toBe('# Made\n\nThis page has no file.\n')
    expect(out.body('api/overview.md')).toBe('# API\n\nA page with no theme styles.\n')
  })

  test('the home page has its hero, links and features', () => {
    expect(out.body('index.md')).toBe(`# Case Book

One page for each kind.

- [Start](${SITE}/guide/index.md)
- [Source](https://git.example.test/cases)

## Whole

Nothing is lost.

## [Linked](${SITE}/guide/code.md)

A card that leads on.

Text below the features.
`)
  })
})

test('code is kept as the page shows it', () => {
  expect(out.body('guide/code.md')).toBe(`# Code

## Titled

${F}ts title="vite.config.ts"
export default {

    deep: true,
}
${F}

${F}diff
-const a = 1
+const a = 2
 use(a)
${F}

\`${F}md
${F}js
import X from 'x'
${F}
<Foo />
::: tip
{{ x }}
---
[a](./b.md)
<llm-only>shown</llm-only>
\`${F}

${F}
no language
${F}

Inline \`\`a\`b\`\` and \`<llm-exclude>\`.

1. In a list:

   ${F}sh
   ls
   ${F}

> [!WARNING]
> ${F}sh
> rm x
> ${F}
`)
})

describe('structure keeps its meaning', () => {
  const sh = (code: string) => `${F}sh\n${code}\n${F}`

  test.each([
    [
      'Tabs',
      ['**npm**', sh('npm i'), '**pnpm**', sh('pnpm i'), '**Linux**', 'Use the package.', '**apt**'],
      [sh('apt install x'), '**`macOS`**', 'Use the installer.'],
    ],
    [
      'Callouts',
      ['> [!TIP]\n> Set by the site.', '> [!NOTE]\n> Info.', '> [!IMPORTANT]\n> **Read `this`**\n>\n> Important.'],
      ['> [!CAUTION]\n> Danger.', '> [!CAUTION]\n> Caution.', '**More**', 'Folded.'],
    ],
    [
      'Tables',
      ['| A | B |\n| --- | --- |\n| `a \\| b` | one<br>two |'],
      ['<table>\n<tr>\n<td colspan="2">Both</td>\n</tr>\n<tr>\n<td>\n\n- x\n\n</td>\n<td>y</td>\n</tr>\n</table>'],
    ],
    ['Math', ['Inline $e^{i\\pi}$ costs $5 and $10.'], ['$$\n\\frac{a}{b} < 1\n$$']],
    [
      'Diagrams',
      [`${F}mermaid\ngraph TD\n  A --> B{{"x"}}\n${F}`],
      [`${F}mermaid\n---\ntitle: Greeting\n---\n\nsequenceDiagram\n  A->>B: Hello\n${F}`],
      [`${F}plantuml\n@startuml\nA -> B\n@enduml\n${F}`],
    ],
    ['Lists', ['4. Four\n   - Inner\n5. Five'], ['- [x] Done\n- [ ] Open']],
    [
      'Inline',
      ['A note[^1], <kbd>Ctrl</kbd>, H<sub>2</sub>O, x<sup>2</sup> and ~~old~~.', '**Term**', 'Meaning.'],
      ['snake_case, a * b, AT&T and Array\\<T>.', '1\\. Not a list.', '**注意**：请看。'],
    ],
    ['Footnotes', ['[^1]: The note.\n']],
  ])('%s', (heading, ...blocks) => {
    expect(structure(heading)).toBe(blocks.flat().join('\n\n'))
  })

  test('an image has its built address; an icon is gone, and a data URL leaves its text', () => {
    const images = structure('Images')?.replace(/plan[-.][\w-]+\.png/, 'plan-HASH.png')
    expect(images).toBe(`![A chart](${SITE}/chart.svg)\n\n![A plan](${SITE}/assets/plan-HASH.png)\n\nDot`)
  })

  test("nothing of the theme's own is left", () => {
    expect(out.read('llms-full.txt')).not.toMatch(/\u200b|On this page|Previous page|Next page|Skip to/)
  })
})

describe('the author decides', () => {
  test('a twin has what is meant for models, and the page what is meant for people', () => {
    expect(out.body('guide/author.md')).toBe(
      `# Author\n\nFor all. Inline for **models**.\n\n## For models\n\nSee [the code](${SITE}/guide/code.md).\n\n${F}sh\nsecret --flag\n${F}\n`,
    )
    const body = out.read('guide/author.html').split('<body')[1]
    for (const text of ['Inline for people.', 'Block for people.', 'Skipped.', 'Ignored.']) expect(body).toContain(text)
    expect(out.read('guide/author.html')).not.toMatch(/For models|for <strong>|secret/)
  })

  test("excluded words do not reach the index through the SEO plugin's description", () => {
    expect(out.read('guide/index.html')).toMatch(/name="description" content="[^"]*Words for people/)
    expect(out.read('llms.txt')).toContain(`(${SITE}/guide/index.md): The guide starts here.\n`)
  })

  test('hidden pages, the 404 page and a list of tags are in nothing', () => {
    expect(out.files.filter((path) => /^hidden\/.*html$/.test(path))).toHaveLength(8)
    expect(Object.keys(out.written).filter((path) => /^(hidden|404|tags)/.test(path))).toEqual([])
    expect(Object.values(out.written).join()).not.toContain('SECRET')
  })
})

describe('every URL leads somewhere', () => {
  test('links of every kind are absolute, and name twins where there are any', () => {
    expect(linksOf(out.body('guide/index.md'))).toEqual([
      `${SITE}/api/overview.md`,
      `${SITE}/guide/code.md#titled`,
      `${SITE}/guide/index.md#overview`,
      'mailto:docs@example.test',
      'https://cdn.example.test/a.js',
      `${SITE}/data.csv`,
      'https://other.example.test/a?id=1',
      `${SITE}/start/moved/index.md`,
      `${SITE}/hidden/off.html`,
      `${SITE}/zh/guide/%E5%AE%89%E8%A3%85.md`,
    ])
    expect(out.deadLinks(SITE)).toEqual([])
  })

  test.each([
    ['guide.md', 'Guide page', 'guide.md'],
    ['guide/index.md', 'Overview', 'guide/index.md'],
    ['start/moved/index.md', 'Moved', 'start/moved/index.md'],
    ['release-1.2.md', 'Release', 'release-1.2.md'],
    ['guide/node.js/index.md', 'Node', 'guide/node.js/index.md'],
    ['v2/index.md', 'Second', 'v2/index.md'],
    ['api/a (b) é.md', 'Odd name', 'api/a%20%28b%29%20%C3%A9.md'],
  ])('%s is the twin of "%s"', (file, title, path) => {
    expect(out.body(file)).toContain(`# ${title}\n`)
    expect(out.read('llms.txt')).toContain(`](${SITE}/${path})`)
  })
})

describe('the indexes', () => {
  test('follow the sidebars in the order of the navbar, with each page once', () => {
    expect(out.read('llms.txt')).toMatch(/^# Case Book\n\n> One page for each kind\.\n/)
    expect(sectionsOf(out.read('llms.txt')).slice(0, -1)).toEqual([
      ['Pages', ['Home', 'Release', 'Second', 'Column']],
      ['Start', ['Overview', 'Structure', 'Moved', 'Code']],
      ['Tools', ['Node']],
      ['Handbook', ['Content']],
      ['Recipes', ['Recipes', 'First recipe', 'Second recipe']],
      ['Bake', ['Bread']],
      ['API', ['Odd name', 'Made', 'API']],
      ['Guide', ['Guide page', 'Author']],
    ])
  })

  test('each locale has its own pages, title, labels and template', () => {
    expect(out.read('zh/llms.txt')).toMatch(/^# 案例\n\n> 各种结构。\n/)
    expect(sectionsOf(out.read('zh/llms.txt'))).toEqual([['指南', ['乙', '安装']]])
    expect(out.read('zh-tw/llms.txt')).toMatch(/^# 範例\n\n> 繁體\n/)
    expect(linksOf(out.read('zh-tw/llms.txt'))).toEqual([`${SITE}/zh-tw/index.md`])
    expect(out.read('llms-full.txt')).toContain('# Column')
    expect(out.read('llms-full.txt')).not.toContain('正文')
  })

  test('stock callout titles are dropped in every language', () => {
    expect(out.body('zh/guide/安装.md')).toContain('> [!NOTE]\n> 信息。\n\n> [!CAUTION]\n> 小心。\n')
    expect(out.body('zh-tw/index.md')).toContain('> [!NOTE]\n> 資料。\n')
  })
})

describe('another build', () => {
  test('with a warm cache, and the base in `domain` too, gives the same bytes', async () => {
    expect((await buildCases({ DOMAIN: `${SITE}/` })).written).toEqual(out.written)
  })

  test('with webpack, and the address in the sitemap alone, gives the same but for the names of assets', async () => {
    const plain = ({ written }: Built) =>
      Object.entries(written).map(([path, text]) => [path, text.replace(/assets\/[^)]*plan[^)]*/, '')])
    const webpack = await buildCases({ BUNDLER: 'webpack', NO_SEO: '1' })
    expect(plain(webpack)).toEqual(plain(out))
    expect(webpack.deadLinks(SITE)).toEqual([])
  })
})
