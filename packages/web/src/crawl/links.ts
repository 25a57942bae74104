import { createConverter, type Head, readFrontmatter } from '@pagetwin/markdown'
import { Parser } from 'htmlparser2'
import { linkedUrl } from '../http/address.ts'

const ATTRIBUTES: Record<string, string> = { a: 'href', area: 'href', frame: 'src' }

/** Every address that a page links to, its menus included. */
export function linksInHtml(html: string, base: URL): URL[] {
  const links = new Set<string | undefined>()
  const onopentag = (name: string, attributes: Record<string, string>) => {
    if (Object.hasOwn(ATTRIBUTES, name) && !/\bnofollow\b/i.test(attributes.rel ?? '')) {
      links.add(attributes[ATTRIBUTES[name] ?? '']?.replace(/#.*/s, ''))
    }
  }
  new Parser({ onopentag }).end(html)
  return [...links].flatMap((link) => linkedUrl(link, base) ?? [])
}

export async function linksInMarkdown(markdown: string, base: URL): Promise<URL[]> {
  const links: URL[] = []
  await createConverter().convert({
    markdown: (await readFrontmatter(markdown)).body,
    resolveUrl(link, { kind }) {
      const url = kind === 'link' && linkedUrl(link, base)
      if (url) links.push(url)
      return link
    },
  })
  return links
}

/** The Markdown that a page announces, in its head or in a `Link` header, as written. */
export function announcedMarkdown(headers: Headers, head: Head): string | undefined {
  const links = [...(headers.get('link') ?? '').matchAll(/<([^<>]*)>([^<]*)/g)]
  const isMarkdown = (about = '') =>
    /\brel="?[^";]*\balternate\b/i.test(about) && /\btype="?text\/markdown\b/i.test(about)
  return head.markdownUrl ?? links.find(([, , about]) => isMarkdown(about))?.[1]
}
