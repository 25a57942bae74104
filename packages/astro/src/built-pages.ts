import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { glob } from 'tinyglobby'
import { splitAudiences } from './llm-tags/audiences.ts'
import { splitNote } from './notes/note.ts'
import { routeOfFile } from './routes.ts'
import type { NotedPage } from './site.ts'
import type { AstroConfig } from './types.ts'

/** Finds the pages that Astro has just written, and takes out of their files the notes and what is for models only. */
export async function takeBuiltPages(outDir: string, config: AstroConfig): Promise<NotedPage[]> {
  const publicDir = fileURLToPath(config.publicDir)
  const paths = await glob('**/*.html', { cwd: outDir, dot: true, followSymbolicLinks: false })
  return paths
    .filter((path) => !existsSync(join(publicDir, path)))
    .map((path) => takePage(join(outDir, path), routeOfFile(path, config), path))
}

function takePage(htmlFile: string, route: string, path: string): NotedPage {
  const { html, note } = splitNote(readFileSync(htmlFile))
  const split = html.includes('<llm-') ? splitAudiences(html.toString(), note?.file ?? route) : undefined
  if (split) writeFileSync(htmlFile, split.forPeople)
  else if (note) truncateSync(htmlFile, html.length)
  return { page: { route, htmlFile, html: split?.forModels, leftOut: whyLeftOut(path, html) }, note }
}

function whyLeftOut(path: string, html: Buffer): string | undefined {
  if (path === '500.html') return 'error page'
  // Astro gives every page a doctype, but for those that export `partial`.
  return /<!doctype|<html/i.test(html.toString('latin1', 0, 1024)) ? undefined : 'partial'
}
