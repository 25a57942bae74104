import type { Sent } from '../mail/date.ts'
import type { Folder } from './files.ts'
import { digestOf, issuePath, namesOnDisk } from './issues.ts'
import { type Entry, type Ledger, type Newsletter, writeLedger } from './ledger.ts'
import { issueName } from './names.ts'

/** A converted mail that has no address yet. */
export interface Draft {
  id: string
  sent: Sent
  file: string
  digest: string
}

/**
 * Gives each draft its address, and returns the paths of the new files. An address is on record before its file
 * exists, and stays on record if the file is deleted, so it never comes to name another issue.
 */
export function placeDrafts(folder: Folder, ledger: Ledger, newsletter: Newsletter, drafts: Draft[]): string[] {
  const { slug, issues } = newsletter
  const onDisk = new Set(namesOnDisk(folder, slug))
  const days = new Set(drafts.map(({ sent }) => sent.day))
  const sameDay = [...onDisk].filter((name) => days.has(name.slice(0, 10)))
  const nameByDigest = new Map(sameDay.map((name) => [digestOf(folder.read(issuePath(slug, name)) ?? ''), name]))
  const nameById = new Map(issues.flatMap(({ name, mail }) => mail.map((id) => [id, name] as const)))
  const entries = new Map(issues.map((entry) => [entry.name, entry]))
  const lastNumbers = new Map<string, number>()

  function freeName(day: string): string {
    let number = (lastNumbers.get(day) ?? 0) + 1
    while (entries.has(issueName(day, number)) || onDisk.has(issueName(day, number))) number++
    lastNumbers.set(day, number)
    return issueName(day, number)
  }

  const fresh: [file: string, path: string][] = []
  // The order in which the mail was sent, whatever order it was given in.
  for (const { id, sent, file, digest } of drafts.toSorted((a, b) => (a.sent.at + a.id < b.sent.at + b.id ? -1 : 1))) {
    const name = nameById.get(id) ?? nameByDigest.get(digest) ?? freeName(sent.day)
    const entry: Entry = entries.get(name) ?? { name, sent: sent.at, mail: [] }
    if (!nameById.has(id)) entry.mail.push(id)
    if (!onDisk.has(name)) fresh.push([file, issuePath(slug, name)])
    entries.set(name, entry)
    nameByDigest.set(digest, name)
    onDisk.add(name)
  }
  newsletter.issues = [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
  writeLedger(folder, ledger)
  for (const [file, path] of fresh) folder.publish(file, path)
  return fresh.map(([, path]) => path)
}
