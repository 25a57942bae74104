import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { siteEnv } from './sites.ts'

/** Starts a server's command in a site, with `--host` and `--port` added, and waits until `readyAt` answers. */
export async function startServer(dir: string, command: string, readyAt = '/llms.txt') {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const options = { cwd: dir, env: siteEnv(dir), shell: true, detached: true }
  const child = spawn(`${command} --host 127.0.0.1 --port ${port}`, options)
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
  const get = (path: string, init?: RequestInit) => fetch(origin + path, init)
  const isRunning = () => child.exitCode === null && child.signalCode === null
  const server = {
    origin,
    get,
    text: async (path: string, init?: RequestInit) => (await get(path, init)).text(),
    log: () => stripVTControlCharacters(log),
    async stop() {
      if (!isRunning() || !child.pid) return
      // The whole group: the shell, the host and its workers.
      process.kill(-child.pid, 'SIGKILL')
      await once(child, 'exit')
    },
  }
  for (let tries = 0; tries < 1500 && isRunning(); tries++) {
    const isListening = await get(readyAt).then(Boolean, () => false)
    if (isListening) return server
    await sleep(200)
  }
  await server.stop()
  throw new Error(`"${command}" did not start:\n${server.log()}`)
}

export type Server = Awaited<ReturnType<typeof startServer>>

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}
