import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { causeOf } from '../errors.ts'
import type { Entry } from '../pages/entry.ts'
import type { Run } from '../run.ts'

const LOG = [
  'log',
  '--format=/%as',
  '--name-only',
  '--relative',
  '--no-renames',
  '--no-show-signature',
  '-z',
  '--',
  '.',
]

/** Dates the pages that the host did not, from one `git log` for the whole site. It never rejects. */
export async function addGitDates(run: Run, all: Entry[]): Promise<void> {
  // The built pages of a site that has sources are rarely in git, and would only widen the search.
  const field = all.some(({ sourceFile }) => sourceFile) ? 'sourceFile' : 'htmlFile'
  const entries = all.filter((entry) => !entry.leftOut && !entry.day && entry[field])
  const fileOf = (entry: Entry) => run.storage.absolute(entry[field] ?? '')
  const folder = commonFolder(entries, fileOf)
  if (!folder || !isInRepository(folder)) return
  try {
    const days = await readDays(folder, new Set(entries.map((entry) => fileOf(entry).slice(folder.length))))
    for (const entry of entries) entry.day = days.get(fileOf(entry).slice(folder.length))
  } catch (error) {
    const message = `Pages have no dates from git: ${causeOf(error)}`
    // Most CI clones are shallow, which must not fail a strict build that asked for no dates.
    if (run.options.sitemap?.some((format) => format !== 'txt')) run.warn(message)
    else run.notes.push(message)
  }
}

/** File → the day of its last commit. The log is read only as far back as it takes. */
async function readDays(folder: string, files: Set<string>): Promise<Map<string, string>> {
  const days = new Map<string, string>()
  const wanted = new Set<string>()
  for await (const file of git(folder, ['ls-files', '-z'])) if (files.has(file)) wanted.add(file)
  if (!wanted.size) return days
  for await (const answer of git(folder, ['rev-parse', '--is-shallow-repository'])) {
    if (answer.trim() !== 'true') continue
    throw new Error(
      'this is a shallow clone, where they would be wrong. Clone the whole history, as with fetch-depth: 0.',
    )
  }
  let day = ''
  for await (const field of git(folder, LOG)) {
    const file = field.replace(/^\n/, '')
    if (file.startsWith('/')) day = file.slice(1)
    else if (wanted.delete(file)) days.set(file, day)
    if (!wanted.size) break
  }
  return days
}

/** The NUL-separated fields that a git command prints. */
async function* git(cwd: string, command: string[]): AsyncGenerator<string> {
  const settings = ['core.fsmonitor=false', 'log.follow=false', 'log.showRoot=true'].flatMap((each) => ['-c', each])
  const child = spawn('git', [...settings, ...command], { cwd, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true })
  let complaint = ''
  child.stderr.on('data', (text) => {
    complaint += text
  })
  const fault = new Promise<string | undefined>((settle) => {
    child.on('error', (error) => settle(`git could not be run (${error.message}).`))
    child.on('close', (code) => settle(code ? complaint.split('\n')[0] : undefined))
  })
  try {
    let rest = ''
    for await (const text of child.stdout.setEncoding('utf8')) {
      const fields = (rest + text).split('\0')
      rest = fields.pop() ?? ''
      yield* fields
    }
    const cause = await fault
    if (cause !== undefined) throw new Error(cause)
    if (rest) yield rest
  } finally {
    child.kill()
  }
}

/** The deepest folder that holds every file, with a slash at its end. */
function commonFolder(entries: Entry[], fileOf: (entry: Entry) => string): string | undefined {
  let folder: string | undefined
  for (const entry of entries) {
    const file = fileOf(entry)
    folder ??= file.slice(0, file.lastIndexOf('/') + 1)
    while (!file.startsWith(folder)) folder = folder.replace(/[^/]*\/?$/, '')
  }
  return folder
}

/** Saves starting git for a site that is in none. */
function isInRepository(folder: string): boolean {
  if (!existsSync(folder)) return false
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)))
}
