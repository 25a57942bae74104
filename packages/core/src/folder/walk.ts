import type { Dirent } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'

/** The files found under a folder. */
export interface Listing {
  /** Paths from the folder, with `/` between their parts, in the same order on every disk. */
  files: string[]
  warnings: string[]
}

interface Walk extends Listing {
  root: string
  skip: string | undefined
  isWanted(name: string): boolean
}

/** Whether `path` is `folder` or lies under it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/**
 * Lists the wanted files under `root`, leaving out dot files, dot folders, `node_modules` and the folder `skip`. Both are real
 * paths. Glob libraries follow either every link or none, and a site needs those that stay inside it.
 */
export async function walk(root: string, isWanted: (name: string) => boolean, skip?: string): Promise<Listing> {
  const state: Walk = { root, skip, isWanted, files: [], warnings: [] }
  await visit(state, root, '', false)
  return { files: state.files.sort(), warnings: state.warnings.sort() }
}

async function visit(state: Walk, folder: string, prefix: string, isLinked: boolean): Promise<void> {
  if (prefix && folder === state.skip) return
  for (const entry of await entriesOf(state, folder, prefix)) {
    const { name } = entry
    if (name === 'node_modules' || name.startsWith('.')) continue
    if (entry.isDirectory()) await visit(state, join(folder, name), `${prefix}${name}/`, isLinked)
    else if (entry.isSymbolicLink()) await follow(state, folder, name, prefix, isLinked)
    else if (entry.isFile() && state.isWanted(name)) state.files.push(prefix + name)
  }
}

async function entriesOf(state: Walk, folder: string, prefix: string): Promise<Dirent[]> {
  try {
    return await readdir(folder, { withFileTypes: true })
  } catch (error) {
    if (!prefix) throw error
    state.warnings.push(`${prefix}: the folder cannot be read (${(error as NodeJS.ErrnoException).code})`)
    return []
  }
}

async function follow(state: Walk, folder: string, name: string, prefix: string, isLinked: boolean): Promise<void> {
  const path = prefix + name
  const target = await realpath(join(folder, name)).catch(() => undefined)
  const stats = target === undefined ? undefined : await stat(target)
  if (!stats?.isDirectory() && !state.isWanted(name)) return
  if (target === undefined) state.warnings.push(`${path}: the link leads nowhere`)
  else if (!isInside(state.root, target))
    state.warnings.push(`${path}: the link leaves the folder, so it is not followed`)
  else if (stats?.isFile()) state.files.push(path)
  else if (stats?.isDirectory() && !isLinked && !(await leadsBack(target, folder))) {
    await visit(state, target, `${path}/`, true)
  }
}

/** Whether a link from `folder` to `target` is part of a loop: the target holds the folder, or links back to it. */
async function leadsBack(target: string, folder: string): Promise<boolean> {
  if (isInside(target, folder)) return true
  const entries = await readdir(target, { withFileTypes: true }).catch(() => [])
  for (const entry of entries.filter((each) => each.isSymbolicLink())) {
    const next = await realpath(join(target, entry.name)).catch(() => undefined)
    if (next === folder) return true
  }
  return false
}
