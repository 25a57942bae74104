import type { CollectionEntry } from '../types.ts'

/**
 * The collection entry that a page shows, found among its props. Its source is copied into the middleware, so it must
 * use nothing from outside itself.
 */
export function entryIn(props: object | undefined, pathname: string): CollectionEntry | undefined {
  const entries = [props, ...Object.values(props ?? {})].filter(
    (value): value is CollectionEntry => typeof value?.collection === 'string' && typeof value.data === 'object',
  )
  if (entries.length < 2) return entries[0]
  // The others are its neighbours or its author.
  const path = pathname.replace(/(\/index)?\.html$|\/$/, '')
  const isNamed = (name = '') => path.endsWith(`/${name}`) || path.endsWith(`/${encodeURI(name)}`)
  return entries.find(({ id }) => isNamed(id)) ?? entries.find(({ id }) => isNamed(String(id).split('/').pop()))
}
