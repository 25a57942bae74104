export { generate } from '@pagetwin/adapter-kit'
export type {
  CopyButtonOptions,
  Finding,
  Labels,
  LeftOut,
  LocaleOptions,
  Options,
  Page,
  PageInfo,
  Report,
  ReportFile,
  Sidebar,
  SidebarItem,
  Site,
  SiteLocale,
  SiteVersion,
  TemplateState,
} from '@pagetwin/core'
export { defineConfig, PagetwinError, validate } from '@pagetwin/core'
export type {
  Handler,
  HandlerContext,
  HtmlToMarkdownOptions,
  HtmlToMarkdownResult,
  Selectors,
} from '@pagetwin/markdown'
export { htmlToMarkdown } from '@pagetwin/markdown'
