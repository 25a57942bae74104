import { readFileSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import type { Page } from '@pagetwin/core'
import type { Context, Metadata } from '../types.ts'
import { hasOriginals } from './frame.ts'
import { routeFinder } from './routes.ts'

/** Gives the function that describes a doc, a blog post or a page. */
export function pageReader(context: Context): (metadata: Metadata) => Page {
  const { siteDir, localizationDir, i18n } = context
  const routeOf = routeFinder(context)
  const mayFallBack = hasOriginals(context)
  // A site may also point its plugins at a folder for each locale.
  const isTranslated = (source: string, file: string) =>
    file.startsWith(localizationDir + sep) || source.split('/').includes(i18n.currentLocale)

  return ({ permalink, source, title, frontMatter, unlisted, lastUpdatedAt }) => {
    const route = routeOf(permalink)
    const sourceFile = resolve(siteDir, source.replace(/^@site\//, ''))
    // A React page has no front matter, and is translated where it stands.
    if (!frontMatter) return { route, sourceFile, leftOut: isRedirect(sourceFile) ? 'redirect' : undefined }
    return {
      route,
      sourceFile,
      // Docusaurus's own reading of an H1 keeps its Markdown and JSX.
      title: frontMatter.title === undefined ? undefined : title,
      // The description that Docusaurus fills in is one line of source, whatever that holds.
      description: String(frontMatter.description ?? ''),
      frontmatter: frontMatter,
      lastUpdated: lastUpdatedAt ? inMilliseconds(lastUpdatedAt) : undefined,
      leftOut: unlisted ? 'unlisted' : undefined,
      isFallback: mayFallBack && !isTranslated(source, sourceFile),
    }
  }
}

/** Docusaurus 3.0 and 3.1 count in seconds. */
const inMilliseconds = (time: number) => (time < 1e11 ? time * 1000 : time)

/** `<Redirect>` acts in the browser and leaves an empty page. One beside a layout is for some readers only. */
function isRedirect(file: string): boolean {
  const source = readFileSync(file, 'utf8')
  return /<Redirect\s/.test(source) && !/<Layout\b/.test(source)
}
