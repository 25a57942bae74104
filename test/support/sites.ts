import { exec } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { afterAll } from 'vitest'
import { readOutput } from './output.ts'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const NOT_SOURCE = new Set(['node_modules', 'dist', 'build', 'cache', '.cache', '.temp', '.astro', '.docusaurus'])
const made: string[] = []

afterAll(() => {
  for (const dir of made) rmSync(dir, { recursive: true, force: true })
})

/**
 * A site of the given files, made inside a workspace package such as `examples/vitepress`, so that it finds that
 * package's host and the bundled pagetwin. It is removed when the test file ends.
 */
export function scratchSite(hostPackage: string, files: Record<string, string | Uint8Array> = {}) {
  const dir = mkdtempSync(join(ROOT, hostPackage, '.tmp-'))
  made.push(dir)
  writeFiles(dir, { 'package.json': readFileSync(join(ROOT, hostPackage, 'package.json')), ...files })
  // VitePress links `vue` into the nearest package unless it finds it there.
  symlinkSync(join(ROOT, hostPackage, 'node_modules'), join(dir, 'node_modules'), 'junction')
  return dir
}

/** A scratch copy of `examples/<name>`, with `files` laid over it. */
export function copyExample(name: string, files: Record<string, string | Uint8Array> = {}) {
  const example = join(ROOT, 'examples', name)
  const dir = scratchSite(`examples/${name}`)
  for (const entry of readdirSync(example).filter(isSource)) {
    cpSync(join(example, entry), join(dir, entry), { recursive: true, filter: isSource })
  }
  writeFiles(dir, files)
  return dir
}

function isSource(path: string) {
  return !NOT_SOURCE.has(basename(path)) && !basename(path).startsWith('.tmp-')
}

export function writeFiles(dir: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), content)
  }
}

/** The environment of a user's shell in `dir`: its host on the path, and nothing that says a test is running. */
export function siteEnv(dir: string, extra: Record<string, string> = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
  )
  const PATH = [join(dir, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter)
  return { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1', ...extra }
}

/** Runs a command, such as `vitepress build docs`, in a site. It resolves whatever the exit code. */
export function run(dir: string, command: string, env: Record<string, string> = {}) {
  return new Promise<{ code: number; log: string }>((resolve) => {
    exec(command, { cwd: dir, env: siteEnv(dir, env), maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? 1) : 0, log: stripVTControlCharacters(stdout + stderr) })
    })
  })
}

/** Builds a site, by default with its package's `build` script, and reads what it wrote to `outDir`. */
export async function build(dir: string, outDir: string, { command = '', env = {} } = {}) {
  const script = command || JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).scripts.build
  const { code, log } = await run(dir, script, env)
  if (code !== 0) throw new Error(`"${script}" failed:\n${log}`)
  return { ...readOutput(join(dir, outDir)), log }
}

export type Built = Awaited<ReturnType<typeof build>>
