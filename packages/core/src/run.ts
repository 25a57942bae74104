import { PagetwinError } from './errors.ts'
import type { Hooks } from './hooks.ts'
import type { Options } from './options/types.ts'
import type { Site } from './site.ts'
import type { Storage } from './storage.ts'
import { type Addresses, createAddresses } from './urls/addresses.ts'

/** What every step of one run shares. */
export interface Run {
  site: Site
  options: Options
  hooks: Hooks
  storage: Storage
  addresses: Addresses
  /** Route → file, for what the pages of a Markdown folder link to. */
  linkedFiles: Map<string, string>
  warnings: Set<string>
  notes: string[]
  warn(message: string): void
}

export function createRun(site: Site, options: Options, hooks: Hooks, storage: Storage): Run {
  const pages: object = Object(site.pages)
  if (typeof site.pages === 'string' || !(Symbol.iterator in pages || Symbol.asyncIterator in pages)) {
    throw new PagetwinError('site', 'site.pages must be a list or an iterable of pages.')
  }
  const addresses = createAddresses(site, options.domain)
  const warnings = new Set(site.warnings)
  if (!addresses.origin && !hooks.isRootRelative) {
    warnings.add(
      "Links start at / because the site's address is unknown, and agents cannot follow those once a file is copied. " +
        "Set the domain option, such as 'https://docs.example.com'.",
    )
  }
  const warn = (message: string) => void warnings.add(message)
  return { site, options, hooks, storage, addresses, linkedFiles: new Map(), warnings, notes: [], warn }
}
