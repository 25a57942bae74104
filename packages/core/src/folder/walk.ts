import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import { JOURNAL, MANIFEST } from '../disk/manifest.ts'

/** The files found under a folder. */
export interface Listing {
  /** Paths from the folder, with `/` between their parts, in the same order on every disk. */
  files: string[]
  /** The folders that pagetwin has written to, each as the start of its files' paths. */
  outputs: string[]
  warnings: string[]
}

interface Walk extends Listing {
  root: string
  isWanted(name: string): boolean
}

/** Whether `path` is `folder` or lies under it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/**
 * Lists the wanted files under `root`, a real path, leaving out dot files, dot folders and `node_modules`.
 * Glob libraries follow either every link or none, and a site needs those that stay inside it.
 */
export function walk(root: string, isWanted: (name: string) => boolean): Listing {
  const state: Walk = { root, isWanted, files: [], outputs: [], warnings: [] }
  visit(state, root, '', false)
  return { files: state.files.sort(), outputs: state.outputs, warnings: [...new Set(state.warnings)].sort() }
}

function visit(state: Walk, folder: string, prefix: string, isLinked: boolean): void {
  for (const entry of entriesOf(state, folder, prefix)) {
    const { name } = entry
    if (name === MANIFEST || name === JOURNAL) state.outputs.push(prefix)
    if (name === 'node_modules' || name.startsWith('.')) continue
    if (entry.isDirectory()) visit(state, join(folder, name), `${prefix}${name}/`, isLinked)
    else if (entry.isSymbolicLink()) follow(state, folder, name, prefix, isLinked)
    else if (entry.isFile() && state.isWanted(name)) state.files.push(prefix + name)
  }
}

function entriesOf(state: Walk, folder: string, prefix: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    if (!prefix) throw error
    state.warnings.push(`${prefix}: the folder cannot be read (${(error as NodeJS.ErrnoException).code})`)
    return []
  }
}

function follow(state: Walk, folder: string, name: string, prefix: string, isLinked: boolean): void {
  const path = prefix + name
  const target = targetOf(join(folder, name))
  const stats = target === undefined ? undefined : statSync(target)
  if (!stats?.isDirectory() && !state.isWanted(name)) return
  if (target === undefined) state.warnings.push(`${path}: the link leads nowhere`)
  else if (!isInside(state.root, target))
    state.warnings.push(`${path}: the link leaves the folder, so it is not followed`)
  else if (stats?.isFile()) state.files.push(path)
  else if (stats?.isDirectory() && !isLinked && !leadsBack(state, target, folder, path)) {
    visit(state, target, `${path}/`, true)
  }
}

const targetOf = (link: string): string | undefined => (existsSync(link) ? realpathSync(link) : undefined)

/** Whether a link from `folder` to `target` is part of a loop: the target holds the folder, or links back to it. */
function leadsBack(state: Walk, target: string, folder: string, path: string): boolean {
  const isWayBack = (entry: Dirent): boolean => entry.isSymbolicLink() && targetOf(join(target, entry.name)) === folder
  return isInside(target, folder) || entriesOf(state, target, `${path}/`).some(isWayBack)
}
