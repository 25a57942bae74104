import { Content } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import { enhanceAppWithTabs } from 'vitepress-plugin-tabs/client'
import { h } from 'vue'

const row = (tag, cells) =>
  h(
    'tr',
    cells.map((cell) => h(tag, cell)),
  )

const components = {
  Diagram: () => h('svg'),
  Prices: () => h('table', [h('thead', row('th', ['Plan', 'Price'])), h('tbody', row('td', ['Free', '0']))]),
  Card: ({ href, title }, { slots }) => h('a', { href }, [h('h3', title), h('p', slots.default())]),
  Bare: () => h('div', { class: 'bare' }, [h(Content)]),
}

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    enhanceAppWithTabs(app)
    for (const [name, component] of Object.entries(components)) app.component(name, component)
  },
}
