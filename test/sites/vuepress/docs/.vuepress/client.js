import { h } from 'vue'

const Limits = () =>
  h('table', [h('tr', [h('th', 'Plan'), h('th', 'Jobs')]), h('tr', [h('td', 'Free'), h('td', '10')])])
const Card = ({ href }) => h('a', { href }, [h('h3', 'Card title'), h('p', 'Card text.')])

export default {
  enhance({ app }) {
    app.component('Limits', Limits).component('Card', Card)
  },
}
