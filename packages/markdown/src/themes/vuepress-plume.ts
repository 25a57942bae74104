import type { Theme } from './theme.ts'
import { linkButtons } from './vuepress-actions.ts'

/** What vuepress-theme-plume adds to the markup that it shares with the default theme. */
export const vuepressPlume: Theme = {
  name: 'vuepress-plume',
  content: ['main .plume-content'],
  title: '.vp-doc-title h1',
  chrome: [
    '.vp-doc-footer, .vp-doc-copyright',
    '#doc-contributors, .vp-contributors, #doc-changelog, .vp-changelog-wrapper',
  ],
  drop: ['.vp-doc-meta > .reading-time, .vp-home-feature .icon, .doc-hero-image, .vp-table .table-toolbar'],
  codeTitles: [{ match: 'div.code-block-title', title: '.code-block-title-bar' }],
  badges: ['.vp-field > .field-meta > span'],
  as: {
    '.vp-home-doc-hero h1.heading': 'div',
    '.vp-home-doc-hero .heading > :first-child': 'h1',
    '.vp-home-doc-hero .heading > .name + .text': 'p',
    '.vp-file-tree, .vp-file-tree-node > .group': 'ul',
    '.vp-file-tree-node': 'li',
    '.vp-file-tree-info': 'span',
    '.vp-collapse-title, .vp-timeline-title, .vp-card-wrapper > .title, .code-tree-title': 'summary',
  },
  rules: { '.vp-home-doc-hero .actions': linkButtons },
}
