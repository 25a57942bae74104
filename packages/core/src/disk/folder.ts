import { existsSync, readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { PagetwinError } from '../errors.ts'
import type { OutFile } from '../files.ts'
import type { ReportFile } from '../report.ts'
import type { Run } from '../run.ts'
import type { Site } from '../site.ts'
import type { Storage } from '../storage.ts'
import { estimateTokens } from '../tokens.ts'
import { type Output, openOutput } from './output.ts'
import { readOwnership, realpath } from './ownership.ts'
import { openSpool } from './spool.ts'
import { isFileIn, readingStorage } from './storage.ts'

/** The output folder, for the length of one run. */
export interface OutFolder {
  root: string
  storage: Storage
  output: Output
  files: ReportFile[]
  /** Writes a file unless the site has its own there, and says whether it did. */
  write(run: Run, file: OutFile): boolean
  /** Whether a folder is inside this one, once links are followed. */
  holds(folder: string): boolean
  close(): void
}

export function openFolder(site: Site): OutFolder {
  if (typeof site?.outDir !== 'string' || !site.outDir) {
    throw new PagetwinError('site', 'site.outDir must name the folder to write to.')
  }
  const root = resolve(site.outDir)
  if (existsSync(root) && !statSync(root).isDirectory()) {
    throw new PagetwinError('write', `Could not write to ${root}: it is a file, not a folder.`)
  }
  const ownership = readOwnership(root)
  const output = openOutput(root, ownership)
  const spool = openSpool(root)
  const publicFile = publicFiles(site, root)
  const files: ReportFile[] = []

  function place(path: string) {
    const occupant = output.has(path) ? 'blocked' : ownership.occupant(path)
    if (occupant === 'own' || occupant === 'blocked') return occupant
    return publicFile(path) ? 'own' : 'free'
  }

  function write(run: Run, { route, kind, content, pages, tokens }: OutFile): boolean {
    const path = run.addresses.path(route)
    const found = place(path)
    if (found === 'blocked') run.warn(`${path} was not written: a page, a folder or a link has that place.`)
    if (found === 'own') keepOwn(run, path, kind)
    if (found !== 'free') return false
    const text = content()
    const file: ReportFile = { path, kind, bytes: output.write(path, text) }
    if (pages !== undefined) Object.assign(file, { pages, tokens: tokens ?? estimateTokens(String(text)) })
    files.push(file)
    return true
  }

  /** Our other files link to that place, so a file that is only in the public folder is brought over. */
  function keepOwn(run: Run, path: string, kind: OutFile['kind']): void {
    const source = ownership.occupant(path) === 'own' ? undefined : publicFile(path)
    if (source) files.push({ path, kind: 'copy', bytes: output.write(path, readFileSync(source)) })
    if (kind === 'copy') return
    run.warn(`${path} is the site's own file, so it was kept. Remove ${source ?? 'it'} to have pagetwin write it.`)
  }

  const storage: Storage = {
    ...readingStorage(site),
    place,
    unlinked: ownership.unlinked,
    keep: spool.keep,
    take: (kept) => (typeof kept === 'string' ? kept : spool.take(kept)),
  }
  const close = () => {
    spool.close()
    output.close()
  }
  return { root, storage, output, files, write, holds: ownership.holds, close }
}

/** Finds the site's own file for a path in `publicDir`. The sources of a Markdown folder's pages are not such files. */
function publicFiles({ publicDir, markdownDir }: Site, root: string): (path: string) => string | undefined {
  if (publicDir === undefined || realpath(publicDir) === realpath(root)) return () => undefined
  const folder = resolve(publicDir)
  const ownership = readOwnership(folder)
  const holdsSources = markdownDir !== undefined && resolve(markdownDir) === folder
  return (path) => {
    if (holdsSources && /\.md$/i.test(path)) return undefined
    return ownership.occupant(path) === 'own' && isFileIn(folder, join(folder, path)) ? join(folder, path) : undefined
  }
}
