import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { CLI, folder, pagetwin } from './run.ts'

test('every command has help, with examples', async () => {
  const general = await pagetwin(['--help'])
  const names = [...general.stdout.matchAll(/^ {2}([a-z]+) {2,}[A-Z]/gm)].map(([, name]) => name)
  expect(names).toEqual(expect.arrayContaining(['build', 'check']))
  for (const name of names) {
    const help = await pagetwin([name, '-h'])
    expect(help).toMatchObject({ code: 0, stderr: '' })
    expect(help.stdout).toMatch(new RegExp(`^Usage: pagetwin ${name}[^]*Examples:[^]*pagetwin ${name}`))
  }
  expect(await pagetwin(['help'])).toEqual(general)
  expect(await pagetwin([])).toEqual({ code: 2, stdout: '', stderr: general.stdout })
})

test('--version', async () => {
  expect(await pagetwin(['--version'])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' })
})

test.each([
  ['biuld', 'Unknown command "biuld". Did you mean build?'],
  ['constructor', 'Unknown command "constructor". Use one of build, '],
  ['--out x build', 'Name a command before --out.'],
  ['build', 'DIR is missing. See "pagetwin build --help".'],
  ['build a b', '"b" is one argument too many.'],
  ['build a --output x', 'Unknown flag --output. Did you mean --out?'],
  ['build a --confg x', 'Unknown flag --confg. Did you mean --config?'],
  ['build a --out', '--out needs a value.'],
  ['build a --out --strict', '--out needs a value.'],
  ['build a --strict=no', '--strict takes no value.'],
  ['build a --url example.com', '--url must be an address such as https://example.com/docs/, but got "example.com".'],
  ['build a --from pdf', '--from cannot be "pdf". Use one of html, markdown.'],
  ['check', 'FILE, DIR or URL is missing.'],
  ['check ftp://x.test/llms.txt', 'URL must be an address'],
  ['check a --timeout 1.5', '--timeout must be a whole number'],
])('pagetwin %s is wrong usage', async (line, message) => {
  const { code, stdout, stderr } = await pagetwin(line.split(' '))
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toMatch(/^pagetwin: .*\n$/)
  expect(stderr).toContain(message)
})

test('a reader that leaves early changes neither stderr nor the exit code', async () => {
  const cwd = folder({ 'llms.txt': `# A\n## B\n${'- no link\n'.repeat(5000)}` })
  const child = spawn(process.execPath, [CLI, 'check', 'llms.txt'], { cwd })
  child.stdout.destroy()
  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
  expect({ code, stderr }).toEqual({ code: 1, stderr: [] })
})
