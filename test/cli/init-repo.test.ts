import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, pagetwin } from './run.ts'

const git = (cwd, ...args) =>
  execFileSync(
    'git',
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.test', '-c', 'commit.gpgsign=false', ...args],
    { cwd, stdio: 'pipe' },
  )

function repository(files, remote = 'git@github.com:acme/kettle.git') {
  const cwd = folder(files)
  git(cwd, 'init', '-b', 'main')
  git(cwd, 'add', '.')
  git(cwd, 'commit', '-m', 'Start')
  if (remote) git(cwd, 'remote', 'add', 'origin', remote)
  return cwd
}

async function init(cwd, ...flags) {
  const result = await pagetwin(['init', '--repo', ...flags], { cwd })
  const file = join(cwd, 'llms.txt')
  return { ...result, text: existsSync(file) ? readFileSync(file, 'utf8') : undefined }
}

const README = {
  'README.md':
    '# Kettle\n\n[![CI](https://example.test/ci.svg)](https://example.test)\n\nA **small** queue. It is new.\n',
}

test('writes every section from the files on the default branch, and passes the check', async () => {
  const cwd = repository({
    ...README,
    'package.json':
      '\ufeff{ "name": "kettle", "description": "Queues <b>jobs</b>\\nfor Node", "main": "./dist/index.js", "bin": { "k": "dist/cli.js" } }',
    'src/index.ts': '',
    'src/cli.ts': '',
    'src/inner.ts': '',
    'api/job.proto': '',
    'test/fixtures/a.proto': '',
    'docs/a (b) #1.md': '---\ntitle: "Jobs [new]"\ndescription: How jobs run.\n---\nText.',
    'docs/install.rst': '=======\nInstall\n=======\n\n.. note:: Later\n\nRun it once.\n',
    '.claude/skills/release/SKILL.md': '---\nname: release\ndescription: Cuts a release.\n---\n# Steps',
    '.github/CONTRIBUTING.md': '',
    LICENSE: '',
    'CHANGELOG.md': '',
  })
  git(cwd, 'branch', 'release/2')
  git(cwd, 'symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/release/2')
  writeFileSync(join(cwd, 'docs/later.md'), '# Not on that branch')
  git(cwd, 'add', '.')
  git(cwd, 'commit', '-m', 'Later')

  const { code, stderr, text } = await init(cwd)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(text.replaceAll('https://github.com/acme/kettle/raw/release/2', '…')).toBe(`# kettle

> Queues \\<b>jobs\\</b> for Node

## Docs

- [README](…/README.md): A small queue.
- [Jobs (new)](…/docs/a%20%28b%29%20%231.md): How jobs run.
- [Install](…/docs/install.rst): Run it once.

## Key files

- [src/index.ts](…/src/index.ts): Entry point
- [src/cli.ts](…/src/cli.ts): Entry point
- [api/job.proto](…/api/job.proto): Schema
- [package.json](…/package.json): Package manifest

## Skills

- [release](…/.claude/skills/release/SKILL.md): Cuts a release.

## Optional

- [Contributing](…/.github/CONTRIBUTING.md): How to contribute
- [Licence](…/LICENSE): The terms of use
- [Changelog](…/CHANGELOG.md): What changed in each release
`)
  const check = await pagetwin(['check', 'llms.txt'], { cwd })
  expect(check.code).toBe(0)
  expect(check.stdout).not.toMatch(/^.*:\d+.*(warning|error)/m)
})

test.each([
  [
    'Cargo.toml',
    '[package]\nname = "pot"\ndescription = """\nBoils\nwater."""\n',
    'src/lib.rs',
    '# pot\n\n> Boils water.',
  ],
  ['Cargo.toml', '[package]\nname = "pot"\ndescription.workspace = true\n', 'src/main.rs', '# pot\n\n> A small queue.'],
  [
    'pyproject.toml',
    "[project]\nname = 'tea-pot'\ndescription = 'Brews.'\n",
    'src/tea_pot/__init__.py',
    '# tea-pot\n\n> Brews.',
  ],
  [
    'pyproject.toml',
    "[tool.poetry]\nname = 'pot'\nscripts.pot = 'app.cli:main'\n",
    'app/cli.py',
    '# pot\n\n> A small queue.',
  ],
  ['go.mod', 'module example.test/acme/pot/v2\n', 'cmd/pot/main.go', '# pot\n\n> A small queue.'],
  ['package.json', '{ "private": true }', 'index.js', '# Kettle\n\n> A small queue.'],
])('reads %s', async (manifest, content, entry, head) => {
  const { text } = await init(repository({ ...README, [manifest]: content, [entry]: '' }))
  expect(text.slice(0, head.length)).toBe(head)
  expect(text).toContain(`/main/${entry}): Entry point`)
})

test.each([
  ['https://bot:s3cret@github.com/acme/kettle.git', 'https://github.com/acme/kettle/raw'],
  ['https://s3cret@git.example.test:8443/acme/kettle/?token=s3cret', 'https://git.example.test:8443/acme/kettle/raw'],
  ['ssh://s3cret@gitlab.com:2222/acme/tools/kettle.git', 'https://gitlab.com/acme/tools/kettle/-/raw'],
  ['git@github.com-work:acme/kettle', 'https://github.com/acme/kettle/raw'],
  ['git@bitbucket.org:acme/kettle.git', 'https://bitbucket.org/acme/kettle/raw'],
  ['git@codeberg.org:acme/kettle.git', 'https://codeberg.org/acme/kettle/raw/branch'],
])('builds links from %s', async (remote, start) => {
  const result = await init(repository(README, remote))
  expect(result.text).toContain(`(${start}/main/README.md)`)
  expect(JSON.stringify(result)).not.toContain('s3cret')
})

test.each(['', '/srv/git/kettle.git', 'https://bot:12/s3cret@github.com/acme/kettle.git'])(
  'writes nothing for the remote "%s"',
  async (remote) => {
    const result = await init(repository(README, remote))
    expect(result).toMatchObject({ code: 1, text: undefined, stderr: expect.stringContaining('remote') })
    expect(result.stderr).not.toContain('s3cret')
  },
)

test('writes nothing outside a repository', async () => {
  expect(await init(folder(README))).toMatchObject({ code: 1, text: undefined, stderr: expect.stringContaining('git') })
})

test('links name the default branch and the place of a package, whatever is checked out', async () => {
  const cwd = repository({ 'packages/a/README.md': '# A' })
  git(cwd, 'switch', '-c', 'feature')
  expect((await init(join(cwd, 'packages/a'))).text).toContain('/raw/main/packages/a/README.md)')
  expect((await init(join(cwd, 'packages/a'), '--force', '--branch', 'next')).text).toContain('/raw/next/packages/a/')
})

test('lists at most 10 key files, and invents no summary or section', async () => {
  const many = Array.from({ length: 12 }, (_, at) => [
    [`cmd/c${at}/main.go`, ''],
    [`proto/p${at}.proto`, ''],
  ])
  const { text, stderr } = await init(repository(Object.fromEntries(many.flat())))
  expect(text.match(/^[#>].*/gm)).toEqual(['# kettle', '## Key files'])
  expect([text.match(/: Entry point/g).length, text.match(/: Schema/g).length]).toEqual([5, 5])
  expect(stderr).toContain('summary')
})

test('overwrites only with --force', async () => {
  const cwd = repository({ ...README, 'llms.txt': 'Mine' })
  expect(await init(cwd)).toMatchObject({ code: 1, text: 'Mine', stderr: expect.stringContaining('--force') })
  expect((await init(cwd, '--force')).text).toMatch(/^# Kettle/)
})
