import { decodePath } from '@pagetwin/core/pure'
import type { Disk } from './disk.ts'
import { inferBase, NO_ORIGIN } from './infer-base.ts'

/** Files whose links show the base path, most telling first. A home page's assets show it on a site with no index. */
const WITNESSES: [route: string, link: RegExp][] = [
  ['/llms.txt', /\]\(((?:https?:\/)?\/[^\s)]+)/g],
  ['/index.html', /\b(?:href|src)=["']?(\/(?!\/)[^\s"'>]+)/g],
  ['/llms-full.txt', /^url: "?([^\s"]+)/gm],
]

const ENDINGS = ['', '.html', '/index.html']

/** The path that a built folder was made to be served under. */
export function findBase(disk: Disk): string {
  const exists = (path: string) => ENDINGS.some((ending) => disk.find(`/${decodePath(path)}${ending}`))
  for (const [route, link] of WITNESSES) {
    const file = disk.find(route)
    const links = Array.from(file ? disk.peek(file, 64 * 1024).matchAll(link) : [], ([, url = '']) => url)
    const address = inferBase(links, exists)
    if (address) return new URL(address, NO_ORIGIN).pathname
  }
  return '/'
}
