import type { Catalog } from '../pages/catalog.ts'
import type { Run } from '../run.ts'

/** The text of the script that every HTML page is to load, if the adapter has one. */
export function pageScriptOf({ hooks, addresses, warn }: Run, { locales, entries }: Catalog): string | undefined {
  if (!hooks.pageScript && locales.some(({ settings }) => settings.copyButton)) {
    warn("The copyButton option was ignored, because only a host's plugin can add the button.")
  }
  return hooks.pageScript?.(
    locales.map((locale) => ({
      path: locale.path,
      lang: locale.lang,
      copyButton: locale.settings.copyButton,
      // Most sites have no script, and a big one has many twins.
      get twins() {
        const own = entries.filter((entry) => entry.locale === locale && entry.hasHtml && !entry.leftOut)
        return own.flatMap(({ twin }) => (twin ? addresses.url(twin).slice(addresses.origin.length) : []))
      },
    })),
  )
}
