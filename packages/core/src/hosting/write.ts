import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { writeFault } from '../disk/faults.ts'
import type { OutFolder } from '../disk/folder.ts'
import { readOwnership } from '../disk/ownership.ts'
import { isFileIn } from '../disk/storage.ts'
import type { Run } from '../run.ts'
import { type Deployment, describeDeployment } from './deployment.ts'
import { PLATFORMS } from './platforms.ts'
import { countRules } from './rule-files.ts'

/** The folder, beside the output folder, for what must not be published. */
const INSTALL_FOLDER = 'pagetwin-hosting'

/** Writes what each platform of the `hosting` option needs. */
export function writeHosting(run: Run, folder: OutFolder): void {
  // A locale that is built by itself lies inside the site's folder, whose files serve it too.
  if (run.addresses.root !== '/') return
  const deployment = deploymentOf(run, folder)
  const names = [...new Set(run.options.hosting)]
  const texts = new Map<string, string>()
  for (const name of names) {
    const { published = {}, installed = {}, maxHeaderRules } = PLATFORMS[name]
    for (const [path, merge] of Object.entries(published)) {
      if (!texts.has(path))
        texts.set(
          path,
          publish(run, folder, path, (own) => merge(own, deployment)),
        )
    }
    for (const [path, make] of Object.entries(installed)) install(run, folder, path, make(deployment))
    const rules = countRules(texts.get('_headers') ?? '')
    if (maxHeaderRules && rules > maxHeaderRules) {
      run.warn(`_headers has ${rules} rules, and ${name} reads only the first ${maxHeaderRules}. Merge some of yours.`)
    }
  }
}

function deploymentOf({ addresses, site, storage }: Run, { files, output }: OutFolder): Deployment {
  const written = files.filter(({ kind }) => ['index', 'full', 'bundle'].includes(kind)).map(({ path }) => path)
  const atRoot = written.filter((path) => /^(llms\/)?[^/]+$/.test(path))
  const builtLater = (site.locales ?? []).filter(({ url, path }) => url && path !== '/')
  const expected = builtLater.flatMap((locale) => atRoot.map((path) => addresses.path(locale.path) + path))
  const isTaken = (path: string) => output.has(path) || storage.place(path) !== 'free'
  return describeDeployment(addresses.base, [...new Set([...written, ...expected])].sort(), isTaken)
}

/** Adds our part to a file of the output folder, and gives the whole text. */
function publish(run: Run, { root, output, files }: OutFolder, path: string, merge: (own: string) => string): string {
  const occupant = readOwnership(root).occupant(path)
  if (occupant === 'blocked' || (occupant === 'own' && !isFileIn(root, join(root, path)))) {
    run.warn(`${path} was not written: a folder, or a link that leaves the site, has that place.`)
    return ''
  }
  const from = occupant === 'own' ? root : run.site.publicDir
  const hasOwn = from !== undefined && isFileIn(from, join(from, path))
  // Latin-1 gives back every byte as it was, whatever the file's encoding. A byte-order mark would end up mid-file.
  const own = hasOwn ? readFileSync(join(from, path), 'latin1').replace(/^\xef\xbb\xbf/, '') : ''
  const text = merge(own)
  const content = Buffer.from(text, 'latin1')
  if (occupant === 'own') output.replace(join(root, path), [content], statSync(join(root, path)).mode)
  else output.write(path, content)
  files.push({ path, kind: 'other', bytes: content.length })
  return text
}

function install({ addresses }: Run, { root, files }: OutFolder, path: string, text: string): void {
  // An output folder that ends in the base path, as dist/docs does, lies inside the one that is published.
  const base = addresses.base.slice(0, -1).replaceAll('/', sep)
  const published = root.endsWith(base) ? root.slice(0, root.length - base.length) : root
  const file = join(dirname(published || root), INSTALL_FOLDER, path)
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
  } catch (error) {
    throw writeFault(file, error)
  }
  files.push({ path: relative(root, file).replaceAll(sep, '/'), kind: 'other', bytes: Buffer.byteLength(text) })
}
