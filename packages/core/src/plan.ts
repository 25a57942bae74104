import { type Catalog, readCatalog } from './pages/catalog.ts'
import { dropSiteWideText } from './pages/describe.ts'
import { placeTwins } from './pages/place.ts'
import { selectPages } from './pages/select.ts'
import type { Run } from './run.ts'

/** Finds out which pages get a twin, and where. A link can name a twin only once that is known. */
export async function planPages(run: Run): Promise<Catalog> {
  const catalog = await readCatalog(run)
  dropSiteWideText(run, catalog.locales, catalog.entries)
  await selectPages(run, catalog)
  placeTwins(run, catalog.entries)
  return catalog
}
