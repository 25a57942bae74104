const { loadFreshModule } = require('@docusaurus/utils')
const { clocked } = require('./clock.cjs')

const PLUGINS = {
  pagetwin: { name: 'pagetwin/docusaurus', options: {} },
  peer: { name: '@signalwire/docusaurus-plugin-llms-txt', options: { content: { enableLlmsFullTxt: true } } },
  'peer-source': { name: 'docusaurus-plugin-llms', options: { generateMarkdownFiles: true } },
}

module.exports = {
  title: 'Kettle',
  url: 'https://docs.example.test',
  baseUrl: '/',
  presets: [['classic', { docs: { routeBasePath: '/' }, blog: false, pages: false }]],
  plugins: [
    async (context) => {
      const { name, options } = PLUGINS[process.env.PLUGIN]
      const exported = await loadFreshModule(require.resolve(name))
      const checked = exported.validateOptions?.({ options, validate: (_schema, given) => given })
      return clocked(await (exported.default ?? exported)(context, checked ?? options))
    },
  ],
}
