/** The parts of VitePress's resolved config that are read, as 1.6 and 2 both have them. */
export interface SiteConfig {
  srcDir: string
  outDir: string
  /** VitePress 2 only. */
  publicDir?: string
  /** Source paths under `srcDir`, with dynamic routes filled in. */
  pages: string[]
  rewrites: { map: Record<string, string | undefined>; inv: Record<string, string | undefined> }
  cleanUrls?: boolean
  site: SiteData
  userConfig: { title?: string }
  markdown?: MarkdownOptions
  sitemap?: { hostname?: string }
  logger: { info(message: string): void; warn(message: string): void }
  transformHtml?: (html: string, file: string, context: { page: string; pageData: PageData }) => unknown
  buildEnd?: (config: SiteConfig) => unknown
}

export interface SiteData {
  base: string
  lang: string
  title: string
  description: string
  locales: Record<string, Partial<SiteData> & { label?: string; markdown?: MarkdownOptions }>
  localeIndex?: string
  themeConfig?: { sidebar?: SidebarEntry[] | SidebarMap; nav?: NavItem[]; search?: { provider?: string } }
}

export interface MarkdownOptions {
  container?: boolean | Record<string, unknown>
  locales?: Record<string, MarkdownOptions | undefined>
}

export interface PageData {
  title: string
  description: string
  frontmatter: Record<string, unknown>
  /** The source, under `srcDir`. */
  filePath: string
  lastUpdated?: number
}

export interface SidebarEntry {
  text?: string
  link?: string
  base?: string
  items?: SidebarEntry[]
}

export type SidebarMap = Record<string, SidebarEntry[] | SidebarEntry | undefined>

export interface NavItem {
  text?: string
  link?: unknown
  items?: NavItem[]
}

/** What is used of the package `vitepress`. */
export interface VitePress {
  createMarkdownRenderer(
    srcDir: string,
    options: MarkdownOptions | undefined,
    base: string,
    logger: unknown,
    publicDir?: string,
  ): Promise<object>
  /** VitePress 2 only. */
  mergeMarkdownLocales?(options: MarkdownOptions | undefined, locales: SiteData['locales']): MarkdownOptions
  /** VitePress 2 only. */
  resolveSiteDataByRoute?(site: SiteData, path: string, sourcePath: string): SiteData
}
