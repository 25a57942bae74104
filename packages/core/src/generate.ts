import type { Hooks } from './hooks.ts'
import { checkOptions } from './options/check.ts'
import type { Options } from './options/types.ts'
import type { Report } from './report.ts'
import type { Site } from './site.ts'

/** Writes llms.txt, llms-full.txt and a Markdown twin of every page of a built site. It prints nothing. */
export function generate(site: Site, options: Options = {}): Promise<Report> {
  return generateWith(site, options, {})
}

/** `generate`, with the hooks that pagetwin's own packages use. */
export async function generateWith(_site: Site, options: Options, _hooks: Hooks): Promise<Report> {
  checkOptions(options)
  throw new Error('generate is not implemented')
}
