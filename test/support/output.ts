import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'

/** A built folder, as tests look at it. Paths are relative to it, with `/`. */
export function readOutput(dir: string) {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort()
  const read = (path: string) => readFileSync(join(dir, path), 'utf8')
  const ours = files.filter((path) => /\.md$|(^|\/)llms[^/]*\.txt$/.test(path))
  return {
    dir,
    files,
    read,
    has: (path: string) => files.includes(path),
    /** A twin without its front matter. */
    body: (path: string) => read(path).replace(/^---\n[\s\S]*?\n---\n\n/, ''),
    /** Path → text of every twin, index and full file, as they were when the build ended. */
    written: Object.fromEntries(ours.map((path) => [path, read(path)])),
    /** The links in those files that start with `siteUrl` and name no file, as `file: url`. */
    deadLinks: (siteUrl: string) =>
      ours.flatMap((path) =>
        linksOf(read(path))
          .filter((url) => url.startsWith(new URL(siteUrl).origin) && !isServed(dir, url, siteUrl))
          .map((url) => `${path}: ${url}`),
      ),
  }
}

/** The URLs of the links and images in Markdown, outside code. */
export function linksOf(markdown: string) {
  const prose = markdown.replace(/(`+)[\s\S]*?\1/g, '')
  return Array.from(prose.matchAll(/\]\(([^\s)]+)/g), (match) => match[1] as string)
}

/** An index as pairs of an H2 and the titles of its links. */
export function sectionsOf(index: string) {
  return index
    .split(/^## /m)
    .slice(1)
    .map((section) => [section.split('\n')[0], Array.from(section.matchAll(/^- \[(.*?)\]\(/gm), (match) => match[1])])
}

function isServed(dir: string, url: string, siteUrl: string) {
  const base = siteUrl.replace(/\/?$/, '/')
  if (!url.startsWith(base)) return false
  const path = decodeURIComponent(url.slice(base.length).replace(/[?#].*/, ''))
  return [path, `${path}.html`].some((name) => existsSync(join(dir, name)))
}
