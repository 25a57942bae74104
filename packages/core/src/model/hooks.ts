import type { EarlyPages } from '@pagetwin/markdown'
import type { PageInfo, TemplateState } from './callbacks.ts'
import type { Options } from './options.ts'

/** How far a run has come. `total` is unknown while pages are still being read. */
export interface Progress {
  step: 'read' | 'convert' | 'describe' | 'write'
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
  /** The place of its home page's twin, in the same form. */
  home: string
}

/** A built page, for a browser. It is served at `base` + `path`, and published at `origin`, which may be `''`. */
export type PageToDraw = Record<'html' | 'origin' | 'base' | 'path', string>

/** Runs a page's scripts. It gives the HTML that they leave, or a `fault`, and the origins that it kept them from. */
export interface Drawer {
  draw(page: PageToDraw): Promise<{ html?: string; fault?: string; blocked: string[] }>
}

/** The functions that pagetwin's own packages can add to a run. None of them is public. */
export interface Hooks {
  drawer?: Drawer
  /** The folder that the site is read from. With it, a big site's converted pages are cached for its next build. */
  cacheFor?: string
  /** Pages that were read while the host rendered the others. */
  early?: EarlyPages
  /** Stops the requests to a model. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
  /** Rewrites a page's Markdown, H1 included, before anything is made from it. */
  transform?: (markdown: string, page: PageInfo & { excerpt?: string }) => string
  /** Gives an index's whole text, in place of the template. Such an index is never split. */
  indexText?: (pages: PageInfo[], state: TemplateState) => string
  /** Gives the text of `pagetwin.js`, which every HTML page then loads: a reader may start on one that has no twin. */
  pageScript?: (locales: ScriptLocale[]) => string | undefined
}
