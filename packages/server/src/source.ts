import type { Addresses } from '@pagetwin/core/pure'
import type { Ask } from './ask.ts'

/** Where a handler's answers come from: a built folder, or a running app. */
export interface Source {
  addresses: Addresses
  /** The answer, if it is this source's to give. */
  find(ask: Ask): Promise<Response | undefined>
  /** The answer to whatever `find` passed over, when nothing stands behind the handler. */
  fallback(ask: Ask): Promise<Response>
  /** Whether scripts of any origin may read the answers. */
  isShared(): boolean
}
