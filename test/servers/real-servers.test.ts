import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { buildSite } from './site.ts'
import { expectTable } from './table.ts'

const APACHE_MODULES = ['/usr/lib/apache2/modules', '/usr/lib64/httpd/modules', '/usr/libexec/apache2'].find(existsSync)
const loadModule = (name: string) =>
  `<IfModule !${name}_module>\nLoadModule ${name}_module ${APACHE_MODULES}/mod_${name}.so\n</IfModule>`

/** Each config is what a user would have, with a header of their own, and one line that brings ours in. */
const SERVERS = {
  nginx: {
    programs: ['nginx'],
    args: (file, home) => ['-p', home, '-e', 'stderr', '-c', file],
    config: ({ home, root, hosting }, port) => `daemon off; pid ${home}/pid; error_log stderr warn; events {}
      http {
        access_log off;
        ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${home}/${name};`).join(' ')}
        types { text/html html; text/css css; text/plain txt; }
        server {
          listen 127.0.0.1:${port};
          root ${root};
          add_header X-Own kept always;
          include ${hosting}/nginx.conf;
          location / { try_files $uri $uri/ =404; }
        }
      }`,
  },
  Caddy: {
    programs: ['caddy'],
    args: (file) => ['run', '--adapter', 'caddyfile', '--config', file],
    config: ({ root, hosting }, port) => `{
        admin off
        auto_https off
      }
      http://127.0.0.1:${port} {
        bind 127.0.0.1
        root * ${root}
        header X-Own kept
        import ${hosting}/Caddyfile
        file_server
      }`,
  },
  Apache: {
    programs: ['apache2', 'httpd'],
    args: (file, home) => ['-d', home, '-f', file, '-DFOREGROUND'],
    config: ({ home, root, hosting }, port) => `
      ${['mpm_event', 'unixd', 'authz_core', 'dir', 'mime', 'headers', 'rewrite', 'setenvif'].map(loadModule).join('\n')}
      ${process.getuid?.() === 0 ? 'User #65534\nGroup #65534' : ''}
      ServerName 127.0.0.1
      Listen 127.0.0.1:${port}
      PidFile ${home}/pid
      DefaultRuntimeDir ${home}
      ErrorLog "|/bin/cat"
      TypesConfig /dev/null
      AddType text/html .html
      AddType text/css .css
      <VirtualHost 127.0.0.1:${port}>
        DocumentRoot ${root}
        Header always set X-Own kept
        Include ${hosting}/apache.conf
      </VirtualHost>`,
  },
}

function findProgram(names: string[]) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

describe.each(Object.entries(SERVERS))('%s', (name, { programs, args, config }) => {
  const program = findProgram(programs)

  test.for(['/', '/v2/', "/文档 $v.1's/"])('answers the table of requests under %s', async (base, { skip }) => {
    const absence = `${name} is not installed. On Debian: apt-get install ${programs[0]}`
    if (!program && process.env.PAGETWIN_NO_SKIP === '1') throw new Error(absence)
    if (!program) return skip(absence)

    const site = await buildSite(base)
    onTestFinished(() => rmSync(site.home, { recursive: true }))
    const port = await freePort()
    const file = join(site.home, 'server.conf')
    writeFileSync(file, `${config(site, port)}\n`)
    // Apache signals its whole process group when it stops.
    const env = { ...process.env, HOME: site.home, XDG_CONFIG_HOME: site.home, XDG_DATA_HOME: site.home }
    const server = spawn(program, args(file, site.home), { env, detached: true })
    const exited = once(server, 'exit')
    onTestFinished(async () => void (server.kill() && (await exited)))
    let log = ''
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text))

    const address = `http://127.0.0.1:${port}${encodeURI(base)}`
    const isUp = () => server.exitCode !== null || fetch(address).then(Boolean, () => false)
    await vi.waitUntil(isUp, { timeout: 60_000 })
    expect(server.exitCode, log).toBeNull()

    await expectTable((path, init) => fetch(address + path, init), site.dir, base)
    for (const path of ['a', 'a.md', 'llms.txt']) {
      const response = await fetch(address + path, { headers: { accept: 'text/markdown' } })
      expect(response.headers.get('x-own'), path).toBe('kept')
    }
    expect(log).not.toMatch(/\[(core:)?(warn|emerg|alert|crit)\]/)
  })
})
