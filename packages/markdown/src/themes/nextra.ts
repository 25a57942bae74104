import { BOUNDARY } from '../tree/blocks.ts'
import type { Theme } from './theme.ts'

/** Nextra 4. Its pages name no language for their code, and a callout's kind only by its colour. */
export const nextra: Theme = {
  name: 'nextra',
  // Each panel repeats its label in a heading that only search sees.
  drop: ['[role=tabpanel] > h3[style*="visibility:hidden"]'],
  callouts: [
    {
      match: '.nextra-callout',
      title: '.nextra-callout > div > b:first-child',
      kind: /x:bg-([a-z]+)/,
      kinds: { green: 'TIP', orange: 'TIP', purple: 'IMPORTANT', yellow: 'WARNING', red: 'CAUTION' },
    },
  ],
  codeTitles: [{ match: 'div.nextra-code', title: 'div.nextra-code > div > span' }],
  rules: { 'a.nextra-card': (element, state) => [BOUNDARY, ...state.byTag(element), BOUNDARY] },
}
