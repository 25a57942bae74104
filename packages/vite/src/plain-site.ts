import { resolve } from 'node:path'
import { PagetwinError, readFolder, type Site } from '@pagetwin/core'
import { basePath } from './base.ts'
import type { ViteConfig } from './types.ts'

/** Describes a plain Vite build: its HTML pages, or the Markdown in `markdownDir` that a single-page app shows. */
export async function describeBuild(config: ViteConfig, outDir: string, markdownDir?: string): Promise<Site> {
  const base = basePath(config.base)
  const { site: built } = await readFolder(outDir, { kind: 'html' })
  if (markdownDir === undefined) return { ...built, base }
  const dir = resolve(config.root, markdownDir)
  const { site } = await readFolder(dir, { kind: 'markdown', outDir }).catch((error: Error) => {
    throw new PagetwinError('options', `The option markdownDir must name a folder. ${error.message}`)
  })
  return { ...site, base, url: built.url, title: built.title, markdownDir: dir }
}
