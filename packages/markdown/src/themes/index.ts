import { generic } from './generic.ts'
import { highlighters } from './highlighters.ts'
import type { Theme } from './theme.ts'
import { vitepress } from './vitepress.ts'

/** Where two themes match, the earlier one wins. */
export const themes: Theme[] = [vitepress, highlighters, generic]
