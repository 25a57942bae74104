// A real app would have a router and a Markdown renderer here.
const pages = import.meta.glob('./content/**/*.md', { query: '?raw', import: 'default' })
const load = pages[`./content${location.pathname.replace(/\/$/, '/index')}.md`]

document.querySelector('#app').textContent = load ? await load() : 'No such page.'
