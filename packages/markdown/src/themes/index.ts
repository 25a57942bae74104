import { docusaurus } from './docusaurus.ts'
import { generic } from './generic.ts'
import { highlighters } from './highlighters.ts'
import { starlight } from './starlight.ts'
import type { Theme } from './theme.ts'
import { vitepress } from './vitepress.ts'
import { vuepress } from './vuepress.ts'

/** Where two themes match, the earlier one wins. */
export const themes: Theme[] = [vuepress, vitepress, starlight, docusaurus, highlighters, generic]
