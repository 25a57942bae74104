// npm run bench -- [hosts] [converters] [scale] [imports] [--runs N] [--sites DIR] [--only SITE] [--grade COMMAND]
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { benchConverters } from './converters.ts'
import { benchHosts } from './hosts.ts'
import { benchImports } from './imports.ts'
import { benchScale } from './scale.ts'
import { pack, SCRATCH, type Settings } from './scratch.ts'

const PARTS: Record<string, (settings: Settings) => void> = {
  hosts: benchHosts,
  converters: benchConverters,
  scale: benchScale,
  imports: benchImports,
}

const text = { type: 'string' } as const
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { ...text, default: '5' }, sites: text, only: { ...text, multiple: true }, grade: text },
})
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name))
if (unknown || !(Number(values.runs) >= 1)) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}, and --runs takes a count.`)
  process.exit(2)
}

const settings: Settings = {
  runs: Number(values.runs),
  sites: values.sites && resolve(values.sites),
  only: values.only,
  grade: values.grade && resolve(values.grade),
  tarball: pack(),
}
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, in ${SCRATCH}`)
console.log(`Each figure is the median of ${settings.runs} runs, taken in turns, with the lowest and the highest.`)
for (const name of positionals.length ? positionals : Object.keys(PARTS)) PARTS[name]?.(settings)
