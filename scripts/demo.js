// Builds examples/vitepress and says where its files are.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

const example = fileURLToPath(new URL('../examples/vitepress', import.meta.url))
const vitepress = join(example, 'node_modules/vitepress/bin/vitepress.js')

const { status } = spawnSync(process.execPath, [vitepress, 'build', 'docs'], { cwd: example, stdio: 'inherit' })
if (status !== 0) process.exit(status ?? 1)

const out = relative(process.cwd(), join(example, 'docs/.vitepress/dist'))
console.log(`
${readFileSync(join(out, 'llms.txt'), 'utf8')}
That is llms.txt. Open these next:

  ${join(out, 'guide/install.md')}   the twin of guide/install.html
  ${join(out, 'llms-full.txt')}      every English page
  ${join(out, 'zh/llms.txt')}        the Chinese index, from a template of its own
`)
