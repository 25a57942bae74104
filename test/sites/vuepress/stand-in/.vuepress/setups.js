const stateLine = (_, { app, base, domain, linkExtension, currentLocale, siteLocale, allLocales }) =>
  JSON.stringify([app.pages.length, base, domain, linkExtension, currentLocale, siteLocale.title, allLocales])

/** Name → the options to give either plugin, from its module. */
export const setups = {
  defaults: () => undefined,
  all: () => ({ locale: 'all', domain: 'https://docs.example.test/' }),
  chinese: () => ({ locale: '/zh/' }),
  noTwins: () => ({ llmsPageTxt: false }),
  twinsAlone: () => ({ llmsTxt: false, llmsFullTxt: false, domain: '' }),
  filtered: () => ({
    filter: (page) => page.filePathRelative.startsWith('guide/') && page.lang === 'en-US',
    transformMarkdown: (markdown, page) => `${markdown}\nFrom ${page.filePathRelative}\n`,
  }),
  template: ({ generateTOCLink }) => ({
    domain: 'https://docs.example.test',
    llmsTxtTemplate: '# {TITLE}\n\n{description}\n\n{empty}\n\n{state} {unknown} {price}\n\n## Guide\n\n{guide}',
    llmsTxtTemplateGetter: {
      title: (pages, { siteLocale }) => `${siteLocale.title} from ${pages[0].filePathRelative}`,
      description: 'Own description',
      empty: () => '',
      price: '$& $1',
      state: stateLine,
      guide: (pages, state) =>
        pages
          .filter((page) => page.path.startsWith('/guide/') && page.markdown.includes('Text'))
          .map((page) => generateTOCLink(page, state))
          .join(''),
    },
  }),
  perLocale: () => ({
    locale: 'all',
    llmsTxtTemplate: '# {title}\n\n{description}\n\n{alternateLinks}{details}\n\n## Pages\n\n{toc}',
    locales: { '/zh/': { llmsTxtTemplate: '{first}', llmsTxtTemplateGetter: { first: (pages) => pages[1].excerpt } } },
  }),
  throwing: () => ({ llmsTxtTemplateGetter: { toc: (pages) => pages.no.such } }),
  unknownLocale: () => ({ locale: '/de/' }),
}
