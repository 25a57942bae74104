const TAG = /^([a-z]{2,3})(-[a-z]{4})?(-[a-z]{2})?$/i

let names: Intl.DisplayNames | undefined

/** The section for a page whose top folder is named for its language: "French", where the folder would give "Fr". */
export function languageSection(route: string, lang: string | undefined): string | undefined {
  const folder = /^\/([^/]+)\//.exec(route)?.[1]?.replaceAll('_', '-') ?? ''
  const language = TAG.exec(folder)?.[1]?.toLowerCase()
  if (!language || language !== lang?.toLowerCase().split(/[-_]/)[0]) return undefined
  names ??= new Intl.DisplayNames(['en'], { type: 'language', fallback: 'none' })
  return names.of(folder)
}
