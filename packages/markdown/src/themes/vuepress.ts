import type { Theme } from './theme.ts'

export const vuepress: Theme = {
  name: 'vuepress',
  content: ['main.vp-page .vp-doc', 'main.vp-page [vp-content]'],
}
