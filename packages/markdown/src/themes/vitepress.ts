import type { Theme } from './theme.ts'

export const vitepress: Theme = {
  name: 'vitepress',
  content: ['main .vp-doc', '.VPHome', '.VPPage'],
  drop: ['[class*=language-] > span.lang', '.line-numbers-wrapper', '.VPHero .image', '.VPFeature .icon'],
  callouts: [{ match: 'div.custom-block', title: '.custom-block-title' }],
  tabs: [{ match: '.vp-code-group', label: '.tabs > label', panel: '.blocks > *' }],
  codeTitles: [{ match: '.vp-code-block-title', title: '.vp-code-block-title-text' }],
  badges: ['.VPBadge'],
  as: {
    '.VPHero h1.heading': 'div',
    '.VPHero .name': 'h1',
    '.VPHero .text': 'p',
  },
}
