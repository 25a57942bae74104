const picture = (fill) => `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99" fill="${fill}"/>`
const page = (title, frontmatter = '') => `---\n${frontmatter}\n---\n\n# ${title}\n\nAbout ${title}.\n`

/** The site's files besides the cases, by their path under `src/`. */
export const PAGES = {
  'parts/outer.md': 'Outer part.\n\n<!--@include: ./inner.md-->\n',
  'parts/inner.md': 'Inner part.\n',
  'parts/tags.md': '<llm-only>\nSECRET in a part.\n</llm-only>\n\n<llm-exclude>\nPEOPLE in a part.\n</llm-exclude>\n',
  'parts/code.js': 'const a = 1\n// #region main\nconst b = 2\n// #endregion main\n',
  'en/cases/light.svg': picture('white'),
  'en/cases/dark.svg': picture('black'),
  'public/files/report.pdf': '',
  'public/robots.txt': 'User-agent: *\nDisallow: /v2/held/robots\n',

  'en/index.md': `---
layout: home
hero:
  name: Cases
  text: Lose nothing
  tagline: Every <b>construct</b>, built for real.
  actions:
    - { text: Start, link: /guide/intro }
    - { text: Source, link: 'https://git.example.test/' }
features:
  - { icon: ⚡, title: Fast, details: It is quick. }
  - { title: Linked, details: It has <code>code</code>., link: /guide/setup, linkText: Read on }
---

## Below

More text.
`,
  'en/team.md': `---
layout: page
---
<script setup>
import { VPTeamPage, VPTeamPageTitle, VPTeamPageSection, VPTeamMembers } from 'vitepress/theme'
const members = [{
  avatar: 'https://img.example.test/bot.png', name: 'Build bot', title: 'Releases', org: 'CI',
  orgLink: 'https://ci.example.test/', desc: 'Tags each version.',
  links: [{ icon: 'github', link: 'https://git.example.test/bot' }],
}]
</script>

<VPTeamPage>
  <VPTeamPageTitle><template #title>Team</template><template #lead>Who does what.</template></VPTeamPageTitle>
  <VPTeamPageSection>
    <template #title>Robots</template>
    <template #members><VPTeamMembers :members="members" /></template>
  </VPTeamPageSection>
</VPTeamPage>
`,
  'en/layouts/none.md': page('No layout', 'layout: false'),
  'en/layouts/own.md': page('Own layout', 'layout: Bare'),
  'en/packages/[name].md': '# {{ $params.name }}\n\n<!-- @content -->\n',
  'en/packages/[name].paths.js':
    "export default { paths: () => ['one', 'two'].map((name) => ({ params: { name }, content: 'Made from *data*.' })) }",

  'en/guide.md': page('Guide file'),
  'en/guide/index.md': page('Guide folder'),
  'en/guide/01-intro.md': page('Intro', 'lastUpdated: 2026-03-01T10:00:00Z'),
  'en/guide/setup.md': page('Setup', `description: 'Use <b> and "quotes": {toc}'`),
  'en/guide/tips.md': '# Tips <Badge text="new" />\n\n::: tip\nA callout.\n:::\n\nThe first *sentence*. The second.\n',
  'en/api/index.md': page('API'),
  'en/api/client.md': page('Client'),
  'en/api/auth/overview.md': page('Overview'),
  'en/v2/index.md': page('Version two'),
  'en/release-1.2.md': page('Release'),
  'en/node.js/index.md': page('Node'),
  'en/odd/a b (é).md': page('Odd name'),
  'en/zhuanlan.md': page('Column'),
  'zh/index.md': page('首页'),
  'zh/安装.md': page('安装'),
  'zh-tw/index.md': page('首頁'),

  'en/404.md': page('HELD missing'),
  'en/held/opted-out.md': page('HELD opted out', 'llmstxt: false'),
  'en/held/excluded.md': page('HELD excluded'),
  'en/held/filtered.md': page('HELD filtered', 'audience: staff'),
  'en/held/draft.md': page('HELD draft', 'draft: true'),
  'en/held/unlisted.md': page('HELD unlisted', 'unlisted: true'),
  'en/held/robots.md': page('HELD robots'),
  'en/held/noindex.md': page('HELD noindex', 'head: [[meta, { name: robots, content: noindex }]]'),
  'en/held/redirect.md': page('HELD redirect', "head: [[meta, { http-equiv: refresh, content: '0; url=/v2/' }]]"),
  'en/held/copy.md': page(
    'HELD copy',
    "head: [[link, { rel: canonical, href: 'https://docs.example.test/v2/guide/setup.html' }]]",
  ),
}
