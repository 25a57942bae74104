export const SITE = 'https://docs.example.test/v2'

/** Each case is one page. With no `twin`, the twin reads as the source does. `since` is a major version. */
export const CASES = [
  // Content that is not in the source file
  { name: 'nested includes', source: '<!--@include: @/parts/outer.md-->', twin: 'Outer part.\n\nInner part.' },
  { name: 'a snippet and a region', source: '<<< @/parts/code.js#main', twin: '```js\nconst b = 2\n```' },
  {
    name: 'a component that renders a table',
    source: '<Prices />',
    twin: '| Plan | Price |\n| --- | --- |\n| Free | 0 |',
  },
  { name: 'a badge in a heading', source: '## Sync<Badge text="beta" />', twin: '## Sync (beta)' },
  {
    name: 'a linked card',
    source: '<Card href="https://a.example/" title="Deploy">Put it online.</Card>',
    twin: '### [Deploy](https://a.example/)\n\nPut it online.',
  },
  {
    name: 'a link button',
    source:
      '<script setup>\nimport { VPButton } from \'vitepress/theme\'\n</script>\n\n<VPButton text="Go" href="/guide/setup" />',
    twin: `[Go](${SITE}/guide/setup.md)`,
  },
  {
    name: 'expressions and a table of contents',
    source: '[[toc]]\n\n## Sum\n\n{{ 1 + 1 }} in {{ $frontmatter.title }}',
    twin: '## Sum\n\n2 in Case',
  },
  {
    name: 'scripts, styles and comments',
    source:
      '<script setup>\nconst n = 3\n</script>\n\n<!-- a note -->\n\nText {{ n }}.\n\n<style>\n.x { color: red }\n</style>',
    twin: 'Text 3.',
  },
  {
    name: 'embedded players',
    source:
      '<iframe src="https://a.example/embed" title="Tour"></iframe>\n\n<video src="https://a.example/a.mp4" title="Demo"></video>\n\n<audio title="Talk"><source src="https://a.example/a.mp3"></audio>',
    twin: '[Tour](https://a.example/embed)\n\n[Demo](https://a.example/a.mp4)\n\n[Talk](https://a.example/a.mp3)',
  },
  {
    name: "the output of the user's own transformHtml",
    source: 'Text HOOK_PLACEHOLDER.',
    twin: 'Text set by transformHtml.',
  },

  // Code
  { name: 'blank lines and indentation', source: '```py\ndef a():\n\n    return 1\n\n\n\tb = "<&>"\n```' },
  {
    name: 'line numbers and highlighted lines',
    source: '```ts:line-numbers=5 {2}\nlet a\nlet b// [!code focus]\n```',
    twin: '```ts\nlet a\nlet b\n```',
  },
  { name: 'a fence with no language', source: '```\nplain\n```' },
  { name: 'a language with signs in its name', source: '```objective-c\nint a;\n```' },
  {
    name: 'added and removed lines',
    source: '```js\nlet a\nlet b// [!code --]\nlet c// [!code ++]\n```',
    twin: '```diff\n let a\n-let b\n+let c\n```',
  },
  { name: 'backticks in code', source: '````md\n```js\na\n```\n````\n\nUse ``a`b`` here.' },
  {
    name: 'source syntax in code',
    source:
      "```md\n---\nimport X from './x'\n<Foo />\n::: tip\n{{ x }}\n[a](./b.md)\n```\n\nAnd `<Foo />`, `[a](./b.md)`.",
  },
  { name: 'code in a list item', source: '1. Run:\n\n   ```sh\n   a\n   ```\n\n2. Done.' },
  {
    name: 'code in a callout',
    source: '::: info\n```sh\na\n\nb\n```\n:::',
    twin: '> [!NOTE]\n> ```sh\n> a\n>\n> b\n> ```',
  },

  // Structure
  {
    name: 'tabs that render only their open panel',
    source:
      ':::: tabs\n== One\nFirst.\n== Two words\n::: tip\nSee [setup](../guide/setup.md).\n:::\n== Three\n<<< @/parts/code.js#main\n\n<!--@include: @/parts/inner.md-->\n::::',
    twin: `**One**\n\nFirst.\n\n**Two words**\n\n> [!TIP]\n> See [setup](${SITE}/guide/setup.md).\n\n**Three**\n\n\`\`\`js\nconst b = 2\n\`\`\`\n\nInner part.`,
  },
  {
    name: 'such tabs in a list item',
    source: '1. Run:\n\n   ::: tabs\n   == A\n   a\n   == B\n   ```sh\n     b\n   ```\n   :::',
    twin: '1. Run:\n\n   **A**\n\n   a\n\n   **B**\n\n   ```sh\n     b\n   ```',
  },
  {
    name: 'sponsors',
    source: `<script setup>\nimport { VPSponsors } from 'vitepress/theme'\nconst data = [{ tier: 'Gold', items: [{ name: 'Acme', img: 'https://a.example/a.png', url: 'https://a.example/' }] }]\n</script>\n\n<VPSponsors :data="data" />`,
    twin: '### Gold\n\n- [![Acme](https://a.example/a.png)](https://a.example/)',
  },
  {
    name: 'a code group with file names',
    source: '::: code-group\n```js [a.js]\nlet a\n```\n```ts [a.ts]\nlet b\n```\n<<< @/parts/code.js#main\n:::',
    twin: '**a.js**\n\n```js\nlet a\n```\n\n**a.ts**\n\n```ts\nlet b\n```\n\n**code.js**\n\n```js\nconst b = 2\n```',
  },
  {
    name: 'callouts, one with a stock title set in the config',
    source: '::: info\na\n:::\n::: tip\nb\n:::\n::: warning\nc\n:::\n::: danger\nd\n:::',
    twin: '> [!NOTE]\n> a\n\n> [!TIP]\n> b\n\n> [!WARNING]\n> c\n\n> [!CAUTION]\n> d',
  },
  {
    name: 'GitHub alerts',
    source: '> [!NOTE]\n> a\n\n> [!TIP]\n> b\n\n> [!IMPORTANT]\n> c\n\n> [!WARNING]\n> d\n\n> [!CAUTION]\n> e',
  },
  {
    name: "a callout with its author's title",
    source: '::: danger Mind `rm`\na\n:::',
    twin: '> [!CAUTION]\n> **Mind `rm`**\n>\n> a',
  },
  {
    name: 'nested callouts',
    source: ':::: warning\na\n::: tip\nb\n:::\n::::',
    twin: '> [!WARNING]\n> a\n>\n> > [!TIP]\n> > b',
  },
  {
    name: 'details',
    source: '::: details Why?\nBecause.\n:::\n\n::: details\nMore.\n:::',
    twin: '**Why?**\n\nBecause.\n\n**Details**\n\nMore.',
  },
  { name: 'raw and v-pre containers', source: '::: raw\na\n:::\n::: v-pre\n{{ b }}\n:::', twin: 'a\n\n{{ b }}' },
  {
    name: 'a table with bars, breaks and code',
    source: '| a | b |\n| --- | --: |\n| x \\| y | `p \\| q` |\n| one<br>two | z |',
  },
  {
    name: 'a table with spans and lists',
    source:
      '<table><tbody><tr><td colspan="2" class="x">a</td></tr><tr><td><ul><li>b</li></ul></td><td>c</td></tr></tbody></table>',
    twin: '<table>\n<tr>\n<td colspan="2">a</td>\n</tr>\n<tr>\n<td>\n\n- b\n\n</td>\n<td>c</td>\n</tr>\n</table>',
  },
  { name: 'math', source: 'So $e^{i\\pi} < {{a}}$ holds.\n\n$$\n\\frac{a}{b}\n$$' },
  { name: 'prices', source: 'It costs $5 and $10.' },
  { name: 'a diagram that is drawn in the browser', source: '```mermaid\ngraph TD\n  A --> B{{"x"}}\n```' },
  { name: 'nested and numbered lists', source: '4. a\n   - b\n     - c\n5. d' },
  { name: 'a task list', source: '- [x] a\n- [ ] b', since: 2 },
  { name: 'footnotes', source: 'A claim.[^n]\n\n[^n]: Its *source*.', twin: 'A claim.[^1]\n\n[^1]: Its *source*.' },
  { name: 'a definition list', source: '<dl><dt>Twin</dt><dd>A copy.</dd></dl>', twin: '**Twin**\n\nA copy.' },
  {
    name: 'keys, subscripts and strike-through',
    source: 'Press <kbd>K</kbd>, H<sub>2</sub>O, x<sup>2</sup>, ~~old~~.',
  },
  { name: 'anchors and the edit link', source: '## A {#custom}\n\n### `b`\n\nc', twin: '## A\n\n### `b`\n\nc' },
  {
    name: 'text that looks like syntax',
    source: 'snake_case, a * b, AT&T, Array&lt;T&gt;\n\n1\\. one\n\n\\# two',
    twin: 'snake_case, a * b, AT&T, Array\\<T>\n\n1\\. one\n\n\\# two',
  },
  { name: 'bold text beside Chinese punctuation', source: '<strong>注意：</strong>请看', twin: '**注意**：请看' },
  {
    name: 'images',
    source:
      '![A chart](./light.svg)\n\n<img src="./light.svg" alt="icon" width="16" height="16">\n\n![Dot](data:image/png;base64,AAAA)',
    twin: `![A chart](${SITE}/assets/light.HASH.svg)\n\nDot`,
  },
  {
    name: 'a light and a dark image',
    source:
      "<script setup>\nimport { VPImage } from 'vitepress/theme'\n</script>\n\n<VPImage :image=\"{ light: '/l.png', dark: '/d.png', alt: 'Logo' }\" />\n\n![Map](./light.svg){.light-only}\n![Map](./dark.svg){.dark-only}",
    twin: `![Logo](${SITE}/l.png)\n\n![Map](${SITE}/assets/light.HASH.svg)`,
  },

  // The author decides. SECRET must reach no page, and PEOPLE must.
  {
    name: 'llm-only blocks',
    source: '<llm-only>\n\n## SECRET heading\n\nSee [setup](../guide/setup.md) and `{{ a }}`.\n\n</llm-only>\n\nAfter.',
    twin: `## SECRET heading\n\nSee [setup](${SITE}/guide/setup.md) and \`{{ a }}\`.\n\nAfter.`,
  },
  {
    name: 'llm-only within a line',
    source: '## Title <llm-only>SECRET</llm-only>\n\nA<llm-only> *SECRET*</llm-only> b.',
    twin: '## Title SECRET\n\nA *SECRET* b.',
  },
  {
    name: 'llm-only in a list and a container',
    source: '- a\n  <llm-only>\n  SECRET one\n  </llm-only>\n\n::: tip\n<llm-only>\nSECRET two\n</llm-only>\n:::',
    twin: '- a\n\n  SECRET one\n\n> [!TIP]\n> SECRET two',
  },
  {
    name: 'llm-exclude',
    source:
      '<llm-exclude>\n## PEOPLE heading\n::: tip\nb\n:::\n</llm-exclude>\nA <llm-exclude>*PEOPLE*</llm-exclude> b.\n\n- c\n- <llm-exclude>PEOPLE</llm-exclude>',
    twin: 'A b.\n\n- c',
  },
  { name: 'both tags in an included file', source: '<!--@include: @/parts/tags.md-->', twin: 'SECRET in a part.' },
  { name: 'skip attributes', source: '<p data-md-skip>PEOPLE</p>\n<p data-markdown-ignore>PEOPLE</p>\n\na', twin: 'a' },
  { name: 'the tags shown as code', source: '```md\n<llm-only>a</llm-only>\n```\n\nUse `<llm-exclude>`.' },

  // Links
  {
    name: 'links to pages',
    source:
      '[a](../guide/setup.md#c) [b](/guide/intro.html) [c](#d) [d](../guide/) [e](/v2/) [f](/zh/安装) [g](<../odd/a b (é).md>)',
    twin: `[a](${SITE}/guide/setup.md#c) [b](${SITE}/guide/intro.md) [c](${SITE}/cases/links-to-pages.md#d) [d](${SITE}/guide/index.md) [e](${SITE}/v2/index.md) [f](${SITE}/zh/%E5%AE%89%E8%A3%85.md) [g](${SITE}/odd/a%20b%20%28%C3%A9%29.md)`,
  },
  {
    name: 'other links',
    source:
      '[a](/held/opted-out) [b](mailto:a@a.example) [c](//cdn.example/x.js) [d](/files/report.pdf) [e](https://a.example/?utm_source=x&q=1&gclid=2)',
    twin: `[a](${SITE}/held/opted-out.html) [b](mailto:a@a.example) [c](https://cdn.example/x.js) [d](${SITE}/files/report.pdf) [e](https://a.example/?q=1)`,
  },
]
