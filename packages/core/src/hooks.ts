import type { PageInfo, TemplateState } from './options/types.ts'

/** How far a run has come. `total` is unknown while pages are still being read. */
export interface Progress {
  step: 'read' | 'convert' | 'write'
  done: number
  total?: number
}

/** What pagetwin's own packages can change about a run. None of it is public. */
export interface Hooks {
  onProgress?: (progress: Progress) => void
  /** Rewrites a page's Markdown, H1 included, before anything is made from it. */
  transform?: (markdown: string, page: PageInfo & { excerpt?: string }) => string
  /** Gives an index's whole text, in place of the template. Such an index is never split. */
  indexText?: (pages: PageInfo[], state: TemplateState) => string
  /** Links that start at `/` are wanted, so a missing domain is no warning. */
  isRootRelative?: boolean
  /** With one `locale` chosen, write its index and full file at the root alone, and not also at its path. */
  isRootOnly?: boolean
}
