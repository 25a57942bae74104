import type { Theme } from './theme.ts'

export const docusaurus: Theme = {
  name: 'docusaurus',
  content: ['.theme-doc-markdown'],
}
