import { createHash } from 'node:crypto'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { cutAtWord, firstSentence, oneLine, readFrontmatter } from '@pagetwin/core'
import { createConverter, excerptOf, normalizeText, plainText } from '@pagetwin/markdown'
import type { RadFields } from '../rad.ts'
import type { Folder } from './files.ts'
import { ISSUE_NAME, slugFault } from './names.ts'

/** All that stays in memory of an issue. */
export interface Issue extends RadFields {
  slug: string
  name: string
  description?: string
}

const OPENING = 3000
const MAX_DESCRIPTION = 160
/** Shorter lines at the top of an issue are greetings, dates and bylines. */
const MIN_PROSE = 30

const converter = createConverter()

export const issuePath = (slug: string, name: string): string => `${slug}/${name}.md`

/** Equal for equal documents, even after git has changed the line ends of one. */
export const digestOf = (text: string): string => createHash('sha256').update(normalizeText(text)).digest('base64')

/** The names in a newsletter's folder that have the form of an issue's. */
export function namesOnDisk({ root }: Folder, slug: string): string[] {
  const files = existsSync(join(root, slug)) ? readdirSync(join(root, slug)) : []
  return files.flatMap((file) => (file.endsWith('.md') && ISSUE_NAME.exec(file.slice(0, -3))?.[0]) || []).sort()
}

/** Every issue of every newsletter. The files are the truth, so one that was edited or deleted by hand is listed so. */
export async function readIssues(folder: Folder, warn: (message: string) => void): Promise<Issue[]> {
  const folders = readdirSync(folder.root, { withFileTypes: true }).filter(
    (entry) => !entry.isFile() && !slugFault(entry.name),
  )
  const issues: Issue[] = []
  for (const { name: slug } of folders) {
    for (const name of namesOnDisk(folder, slug)) {
      const { data, body, warning } = await readFrontmatter(folder.read(issuePath(slug, name)) ?? '')
      if (warning) warn(`${join(folder.root, issuePath(slug, name))} is not listed: ${warning}.`)
      if (data.rad_version === undefined) continue
      const issue: Issue = {
        slug,
        name,
        title: oneLine(String(data.title ?? name)),
        date: name.slice(0, 10),
        esp: String(data.esp ?? 'unknown'),
        word_count: Number(data.word_count) || 0,
        has_sponsored_content: data.has_sponsored_content === true,
        description: await describe(body),
      }
      // A slice of a string keeps all of it in memory, and a copy does not.
      issues.push(structuredClone(issue))
    }
  }
  return issues
}

/** The first sentence of prose, which is never an advert's. */
async function describe(body: string): Promise<string | undefined> {
  const end = body.length > OPENING ? body.lastIndexOf('\n\n', OPENING) : body.length
  const opening = body.slice(0, end > OPENING / 3 ? end : OPENING).split('\n## Sponsored\n')[0]
  const { tree, excerpt } = await converter.convert({ markdown: opening })
  const prose = tree.children.filter((node) => plainText([node]).length >= MIN_PROSE)
  const text = excerptOf({ type: 'root', children: prose }) ?? excerpt
  const sentence = text && firstSentence(text)
  return text && cutAtWord(sentence && sentence.length >= MIN_PROSE ? sentence : text, MAX_DESCRIPTION)
}
