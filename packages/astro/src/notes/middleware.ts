import type { SidebarItem } from '@pagetwin/core'
import type { OpenApiProps, RenderContext, StarlightConfig, StarlightSidebarEntry } from '../types.ts'
import type { entryIn } from './entry.ts'
import type { Note, StarlightNote } from './note.ts'

interface Settings {
  noteStart: string
  isDev: boolean
  /** The key of a symbol. Under it, a build that renders in its own process has a global function for each page. */
  listenerKey: string
}

type Middleware = (context: RenderContext, next: () => Promise<Response>) => Promise<Response>

/**
 * An Astro middleware that puts a note after each prerendered page. Its source is copied into the site's bundle, so it
 * must use nothing from outside itself, and nothing of Node's.
 */
export function noteMiddleware(
  { noteStart, isDev, listenerKey }: Settings,
  findEntry: typeof entryIn,
  starlightConfig?: StarlightConfig,
): Middleware {
  const sent = new Set<string>()
  const toItems = (entries: StarlightSidebarEntry[]): SidebarItem[] =>
    entries.map(({ label, href, entries }) => ({ label, link: href, items: entries && toItems(entries) }))

  function starlightRouteOf({ locals }: RenderContext) {
    try {
      return locals.starlightRoute
    } catch {
      // Starlight offers no other way to ask whether a page is one of its own.
      return undefined
    }
  }

  function sharedNote({ locals }: RenderContext, config: StarlightConfig): StarlightNote | undefined {
    const { locale, sidebar } = locals.starlightRoute
    const items = toItems(sidebar)
    const key = JSON.stringify([locale, items])
    if (sent.has(key)) return undefined
    if (!isDev) sent.add(key)
    const { title, description, defaultLocale, locales, versions } = config
    const asideTitles = ['note', 'tip', 'caution', 'danger'].map((kind) => locals.t(`aside.${kind}`))
    return { config: { title, description, defaultLocale, locales, versions }, locale, sidebar: items, asideTitles }
  }

  /** starlight-openapi titles the page of each API, and of each tag, "Overview". */
  function apiTitleOf({ type, schema, tag }: OpenApiProps = {}): string | undefined {
    if (type === 'schema-overview') return schema?.document?.info?.title
    return type === 'operation-tag-overview' ? tag?.name : undefined
  }

  function noteOf(context: RenderContext): Note {
    const { url, routePattern, props } = context
    const route = starlightConfig && starlightRouteOf(context)
    const entry = findEntry(props, url.pathname) ?? route?.entry
    const data = Object.entries((route?.entry ?? entry)?.data ?? {})
    return {
      pathname: url.pathname,
      pattern: routePattern,
      file: entry?.filePath,
      title: apiTitleOf(props),
      fields: Object.fromEntries(data.filter(([, value]) => /^(string|number|boolean)$/.test(typeof value))),
      isFallback: route?.isFallback,
      lastUpdated: route?.lastUpdated,
      starlight: route && sharedNote(context, starlightConfig),
    }
  }

  function noteText(context: RenderContext): string {
    try {
      return JSON.stringify(noteOf(context))
    } catch {
      // Props are the site's own objects, whose getters may throw. The page's HTML is enough for a twin.
      return JSON.stringify({ pathname: context.url.pathname, pattern: context.routePattern })
    }
  }

  return async (context, next) => {
    const response = await next()
    const isPage = response.headers.get('content-type')?.startsWith('text/html')
    if (!context.isPrerendered || !isPage || !response.body) return response
    const body = response.body.getReader()
    const chunks: Uint8Array[] = []
    // Starlight sets its route data while the body is being read. A pipe would take two more streams.
    const withNote = new ReadableStream({
      async pull(stream) {
        const { done, value } = await body.read()
        if (!done) {
          chunks.push(value)
          return stream.enqueue(value)
        }
        Reflect.get(globalThis, Symbol.for(listenerKey))?.(chunks)
        const json = noteText(context).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e')
        const hideTags = isDev ? '<style>llm-only{display:none}</style>' : ''
        stream.enqueue(new TextEncoder().encode(`${hideTags}${noteStart}${json}-->`))
        stream.close()
      },
      cancel: (reason) => body.cancel(reason),
    })
    const noted = new Response(withNote, response)
    noted.headers.delete('content-length')
    return noted
  }
}
