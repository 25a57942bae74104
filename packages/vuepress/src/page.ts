import type { Page } from '@pagetwin/core'
import type { App, Page as HostPage } from 'vuepress'
import { previewHtml } from './dev/preview.ts'
import type { ThemeData } from './theme-data.ts'

/** What plugins and themes add to a page's data. */
interface PluginData {
  /** The hash of the page's password, in vuepress-theme-plume. */
  _e?: string
  autoDesc?: boolean
  git?: { updatedTime?: number }
}

export function describePage(page: HostPage, app: App, theme: ThemeData): Page {
  return {
    route: routeOf(page),
    ...(app.env.isDev ? { html: previewHtml(page, app) } : { htmlFile: page.htmlFilePath }),
    sourceFile: page.filePath ?? undefined,
    description: ownDescription(page),
    frontmatter: page.frontmatter,
    // A permalink can move a translated page out of its locale's path.
    locale: page.pathLocale === '/' ? undefined : page.pathLocale,
    lastUpdated: (page.data as PluginData).git?.updatedTime,
    leftOut: whyLeftOut(page, theme),
  }
}

export const routeOf = (page: HostPage): string => decodeURI(page.path)

/** The SEO plugin fills a missing description with the page's first words, those in `llm-exclude` too. */
export function ownDescription({ data, frontmatter }: HostPage): string | undefined {
  return (data as PluginData).autoDesc ? '' : frontmatter.description
}

function whyLeftOut(page: HostPage, theme: ThemeData): string | undefined {
  const { frontmatter, filePath, data } = page
  const lockedPaths = Object.keys(theme.locale('/').encrypt?.config ?? {})
  if ((data as PluginData)._e || lockedPaths.some((path) => routeOf(page).startsWith(path))) return 'password'
  if (frontmatter.redirectTo) return 'redirect'
  // The blog plugin makes its lists of articles, tags and categories with no source file.
  return frontmatter.blog && !filePath ? 'tag list' : undefined
}
