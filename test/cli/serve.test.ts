import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { buildSite, MARKDOWN } from '../servers/site.ts'
import { CLI, folder, listen, pagetwin } from './run.ts'

async function serve(...args: string[]) {
  const child = spawn(process.execPath, [CLI, 'serve', ...args])
  onTestFinished(() => void child.kill())
  const [line] = await once(child.stdout, 'data')
  return { child, address: String(line).trim() }
}

test('serves a site on loopback under its base path, fifty requests at a time, until it is stopped', async () => {
  const { home, dir } = await buildSite('/v2/')
  onTestFinished(() => rmSync(home, { recursive: true }))
  const { child, address } = await serve(dir, '--port', '0')
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/v2\/$/)
  expect((await fetch(new URL('/', address))).url).toBe(address)

  const visit = async () => {
    for (let count = 0; count < 10; count++) {
      expect(await (await fetch(`${address}a`, { headers: MARKDOWN })).text()).toContain('\n# Alpha\n')
      expect(await (await fetch(`${address}a`)).text()).toContain('<h1>Alpha</h1>')
    }
  }
  await Promise.all(Array.from({ length: 50 }, visit))
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('--base and --host are obeyed, and two previews with no --port each get one', async () => {
  const dir = folder({ 'a.html': 'page' })
  const first = await serve(dir, '--base', '/docs', '--host', 'localhost')
  const second = await serve(dir, '--host', 'localhost')
  expect(first.address).toMatch(/^http:\/\/localhost:\d+\/docs\/$/)
  for (const { address } of [first, second]) expect(await (await fetch(`${address}a`)).text()).toBe('page')
})

test('a missing folder, a busy port and a wrong port each get one line', async () => {
  const { port } = new URL(await listen(() => {}))
  for (const [args, code, message] of [
    [['no/such'], 1, 'no/such: no such folder'],
    [[folder(), '--port', port], 1, `port ${port}: the port is in use`],
    [[folder(), '--port', '70000'], 2, 'from 0 to 65535'],
  ]) {
    const result = await pagetwin(['serve', ...args])
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) })
    expect(result.stderr.trim()).not.toContain('\n')
  }
})
