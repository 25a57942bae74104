import type { Disk } from './disk.ts'

/** The addresses that readers of a newsletter archive use, and the files that they stand for. */
const ALIASES: [RegExp, string][] = [
  [/^\/api\/directory\/?$/, '/api/directory.json'],
  [/^\/api\/feed\/([a-z\d-]+)\/?$/, '/api/feed/$1.json'],
  [/^\/api\/issue\/([a-z\d-]+)\/(\d{4}-\d\d-\d\d(?:-\d+)?)\/?$/, '/$1/$2.md'],
  [/^\/llm\.txt\/?$/, '/llms.txt'],
]

export const isArchive = (disk: Disk): boolean => disk.find('/api/directory.json') !== undefined

export function archiveRoute(disk: Disk, route: string): string | undefined {
  const alias = ALIASES.find(([pattern]) => pattern.test(route))
  return alias && isArchive(disk) ? route.replace(...alias) : undefined
}
