import type { CopyButtonOptions } from '@pagetwin/core'

/** One locale's control, as the browser gets it. */
export interface ControlSettings {
  labels: Required<NonNullable<CopyButtonOptions['labels']>>
  assistants: NonNullable<CopyButtonOptions['assistants']>
  /** The percent-encoded path of each twin. */
  twins: string[]
}
