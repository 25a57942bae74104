import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { build, ROOT, scratchSite } from '../support/sites.ts'

/** Every fixture is served under a base path. */
export const SITE = 'https://docs.example.test/v2'

/** A scratch copy of one of the fixture sites, with `files` added. */
export function copyFixture(name: string, files: Record<string, string> = {}) {
  const dir = scratchSite('test/sites/docusaurus', files)
  cpSync(join(ROOT, 'test/sites/docusaurus/fixtures', name), dir, { recursive: true, force: false })
  return dir
}

/** The flag spares the scripts alone: the HTML is still minified. */
export const buildSite = (dir: string, flags = '') =>
  build(dir, 'build', { command: `docusaurus build --no-minify ${flags}` })
