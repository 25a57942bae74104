import type { PageInfo, TemplateState } from './options/callbacks.ts'
import type { Options } from './options/types.ts'

/** How far a run has come. `total` is unknown while pages are still being read. */
export interface Progress {
  step: 'read' | 'convert' | 'write'
  done: number
  total?: number
}

/** One locale, as the script for the site's pages needs to know it. */
export interface ScriptLocale {
  path: string
  lang?: string
  copyButton: Options['copyButton']
  /** The twins of its HTML pages: percent-encoded paths, with the base and without the origin. */
  twins: string[]
}

/** What pagetwin's own packages can change about a run. None of it is public. */
export interface Hooks {
  onProgress?: (progress: Progress) => void
  /** Rewrites a page's Markdown, H1 included, before anything is made from it. */
  transform?: (markdown: string, page: PageInfo & { excerpt?: string }) => string
  /** Gives an index's whole text, in place of the template. Such an index is never split. */
  indexText?: (pages: PageInfo[], state: TemplateState) => string
  /** Gives the text of `pagetwin.js`, which every HTML page then loads: a reader may start on one that has no twin. */
  pageScript?: (locales: ScriptLocale[]) => string | undefined
  /** The adapter has chosen the pages, so none is left out as a draft, for `noindex` or robots.txt, or for its kind. */
  isPreselected?: boolean
  /** The host has just written the HTML, and writes it anew in every build, so a page may be changed in place. */
  isFreshBuild?: boolean
  /** Links that start at `/` are wanted, so a missing domain is no warning. */
  isRootRelative?: boolean
  /** With one `locale` chosen, write its index and full file at the root alone, and not also at its path. */
  isRootOnly?: boolean
}
