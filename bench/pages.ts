// Generated pages: prose, links, lists, tables and code, the same on every run.

const WORDS = (
  'the a of to and in queue job worker retries file option default value returns build page server request when each ' +
  'before after with without first next error limit time runs writes reads keeps config snake_case path name list'
).split(' ')

function wordsFrom(seed: number): (count: number) => string {
  let state = seed + 1
  const word = (): string => {
    state = (state * 48271) % 2147483647
    return WORDS[state % WORDS.length] as string
  }
  return (count) => Array.from({ length: count }, word).join(' ')
}

export const pathOf = (page: number): string => `part-${Math.floor(page / 20)}/page-${page}`

const codeOf = (words: (count: number) => string): string[] =>
  Array.from({ length: 6 }, () => `const ${words(1)}Of = await queue.add('${words(2)}', { retries: 3 })`)

/** About 9 KB of source. */
export function markdownPage(page: number): string {
  const words = wordsFrom(page)
  const section = (): string =>
    [
      `## On ${words(3)}`,
      `The ${words(30)} \`${words(1)}()\`, **${words(2)}** and [${words(2)}](https://example.test/${page}). ${words(30)}.`,
      `\`\`\`js\n${codeOf(words).join('\n')}\n\`\`\``,
      `- ${words(10)}\n- ${words(10)}\n  - ${words(8)}`,
      `| name | meaning |\n| --- | --- |\n${[1, 2, 3].map(() => `| \`${words(1)}\` | ${words(8)} |`).join('\n')}`,
    ].join('\n\n')
  return `---\ntitle: Page ${page}\n---\n\n${Array.from({ length: 7 }, section).join('\n\n')}\n`
}

/** A built page of about 5 KB, which links to the page before it. */
export function htmlPage(page: number): string {
  const words = wordsFrom(page)
  const token = (text: string): string => `<span style="color:#24292e">${text}</span>`
  const line = (code: string): string =>
    `<span class="line">${code
      .split(/(?=\()/)
      .map(token)
      .join('')}</span>`
  const section = (): string =>
    `<h2 id="a">On ${words(3)} <a class="header-anchor" href="#a">#</a></h2>` +
    `<p>The ${words(50)} <code>${words(1)}()</code>, <strong>${words(2)}</strong> and ` +
    `<a href="/${pathOf(Math.max(0, page - 1))}.html">${words(2)}</a>. ${words(60)}.</p>` +
    `<pre><code class="language-js">${codeOf(words).map(line).join('\n')}</code></pre>` +
    `<ul><li>${words(10)}</li><li>${words(10)}<ul><li>${words(8)}</li></ul></li></ul>` +
    `<table><tr><th>name</th><th>meaning</th></tr>${[1, 2, 3].map(() => `<tr><td><code>${words(1)}</code></td><td>${words(8)}</td></tr>`).join('')}</table>`
  return (
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Page ${page} | Kettle</title></head><body>` +
    `<nav><a href="/">Kettle</a></nav><main><h1>Page ${page}</h1>${section()}${section()}</main></body></html>`
  )
}
