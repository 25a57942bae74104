import type { Page } from '@pagetwin/core'
import type { App, Page as HostPage } from 'vuepress'
import { previewHtml } from './dev/preview.ts'

/** What the SEO and Git plugins add to a page's data. */
interface PluginData {
  autoDesc?: boolean
  git?: { updatedTime?: number }
}

export function describePage(page: HostPage, app: App): Page {
  return {
    route: routeOf(page),
    ...(app.env.isDev ? { html: previewHtml(page, app) } : { htmlFile: page.htmlFilePath }),
    sourceFile: page.filePath ?? undefined,
    description: ownDescription(page),
    frontmatter: page.frontmatter,
    // A permalink can move a translated page out of its locale's path.
    locale: page.pathLocale === '/' ? undefined : page.pathLocale,
    lastUpdated: (page.data as PluginData).git?.updatedTime,
    leftOut: whyLeftOut(page),
  }
}

export const routeOf = (page: HostPage): string => decodeURI(page.path)

/** The SEO plugin fills a missing description with the page's first words, those in `llm-exclude` too. */
export function ownDescription({ data, frontmatter }: HostPage): string | undefined {
  return (data as PluginData).autoDesc ? '' : frontmatter.description
}

function whyLeftOut({ frontmatter, filePath }: HostPage): string | undefined {
  if (frontmatter.redirectTo) return 'redirect'
  // The blog plugin makes its lists of articles, tags and categories with no source file.
  return frontmatter.blog && !filePath ? 'tag list' : undefined
}
