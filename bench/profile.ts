import { readdirSync, readFileSync } from 'node:fs'
import type { Profiler } from 'node:inspector'
import { join } from 'node:path'

/**
 * The milliseconds that pagetwin's own code ran before it began to write files, from the CPU profiles in a folder.
 * That is its Markdown rules and middleware, which the host calls from outside any hook.
 */
export function timeWhileCompiling(dir: string): number {
  const profiles = readdirSync(dir).map((file): Profiler.Profile => JSON.parse(readFileSync(join(dir, file), 'utf8')))
  return profiles.reduce((sum, profile) => sum + ownTime(profile), 0)
}

function ownTime({ nodes, samples = [], timeDeltas = [] }: Profiler.Profile): number {
  const ours = new Set<number>()
  const writing = new Set<number>()
  const parents = new Map(nodes.flatMap(({ id, children = [] }) => children.map((child) => [child, id])))
  for (const { id, callFrame } of nodes) {
    const parent = parents.get(id) ?? 0
    // Time in Node itself belongs to whoever called it.
    const isNode = !callFrame.url || callFrame.url.startsWith('node:')
    if (isNode ? ours.has(parent) : callFrame.url.includes('/node_modules/pagetwin/')) ours.add(id)
    if (callFrame.functionName === 'generateWith' || writing.has(parent)) writing.add(id)
  }
  const end = samples.findIndex((id) => writing.has(id))
  const before = end < 0 ? samples : samples.slice(0, end)
  return before.reduce((sum, id, at) => sum + (ours.has(id) ? (timeDeltas[at] ?? 0) : 0), 0) / 1000
}
