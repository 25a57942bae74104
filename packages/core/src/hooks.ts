import type { PageInfo, TemplateState } from './options/types.ts'

/** How far a run has come. `total` is unknown while pages are still being read. */
export interface Progress {
  step: 'read' | 'convert' | 'write'
  done: number
  total?: number
}

/** A built HTML page. Its paths start at `/`, hold the base and are percent-encoded. */
export interface HtmlPage {
  route: string
  /** The path of its locale, as in `locales`. */
  locale: string
  lang?: string
  /** Where the site's root is served, with a slash at each end. */
  basePath: string
  /** Unset for a page that has no twin. */
  twinPath?: string
  indexPath?: string
}

/** A `<script>` for the end of a page's head. Attributes and code are escaped for the page, whatever its encoding. */
export interface PageScript {
  attributes?: Record<string, string>
  code?: string
}

/** A further file for the output folder, which is kept and removed like a twin. */
export interface ExtraFile {
  route: string
  text: string
}

/** What pagetwin's own packages can change about a run. None of it is public. */
export interface Hooks {
  onProgress?: (progress: Progress) => void
  /** Rewrites a page's Markdown, H1 included, before anything is made from it. */
  transform?: (markdown: string, page: PageInfo & { excerpt?: string }) => string
  /** Gives an index's whole text, in place of the template. Such an index is never split. */
  indexText?: (pages: PageInfo[], state: TemplateState) => string
  /** Asked for every HTML page in the output folder. The script is added in the same rewrite as discovery's links. */
  script?: (page: HtmlPage) => PageScript | undefined
  /** Gives further files, such as one that a script names. It is told of every HTML page. */
  files?: (pages: HtmlPage[]) => ExtraFile[]
  /** Links that start at `/` are wanted, so a missing domain is no warning. */
  isRootRelative?: boolean
  /** With one `locale` chosen, write its index and full file at the root alone, and not also at its path. */
  isRootOnly?: boolean
}
