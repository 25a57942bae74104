import { existsSync, readFileSync } from 'node:fs'
import type { App } from 'vuepress'

/** VuePress has no site URL. A theme's `hostname` shows only in what its SEO and sitemap plugins make of it. */
export function findOrigin(app: App): string | undefined {
  const address = fromHead(app) ?? fromSitemap(app)
  return address && /^https?:/.test(address) && URL.canParse(address) ? new URL(address).origin : undefined
}

function fromHead({ pages }: App): string | undefined {
  for (const { data, frontmatter } of pages) {
    // The plugin puts its tag first, and on every page. An author's own may name another site.
    const tag = frontmatter.head?.find(([name, attributes]) => name === 'meta' && attributes?.property === 'og:url')
    const address = tag?.[1].content
    if (typeof address === 'string' && address.endsWith(data.path) && data.path !== '/') return address
  }
  return undefined
}

function fromSitemap({ dir }: App): string | undefined {
  const file = dir.dest('sitemap.xml')
  return existsSync(file) ? /<loc>\s*([^<\s]+)/.exec(readFileSync(file, 'utf8'))?.[1] : undefined
}
