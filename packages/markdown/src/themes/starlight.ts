import type { Theme } from './theme.ts'

export const starlight: Theme = {
  name: 'starlight',
  content: ['.sl-markdown-content'],
}
