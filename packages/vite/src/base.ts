/** The path in Vite's `base`, which may also be a whole URL, or relative and so unknown. */
export function basePath(base: string): string | undefined {
  if (/^(?:https?:)?\/\//.test(base)) return new URL(base, 'https://localhost').pathname
  return base.startsWith('/') ? base : undefined
}
