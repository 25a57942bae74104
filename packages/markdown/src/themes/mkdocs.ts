import type { Theme } from './theme.ts'

/** Material for MkDocs, and the markup of the PyMdown extensions under any theme. */
export const mkdocs: Theme = {
  name: 'mkdocs',
  content: ['.md-content__inner'],
  drop: ['.md-content__button, .md-source-file, .md-source-date, .md-feedback, .md-tags, .md-path, .md-sidebar'],
  callouts: [{ match: '.md-typeset details[class]:not(.quote, .mkdocstrings-source)', title: 'summary' }],
  tabs: [{ match: '.tabbed-alternate', label: '.tabbed-labels > label', panel: '.tabbed-block' }],
  badges: ['.doc-label'],
  // The rule under a card's title is decoration.
  as: { '.grid.cards li > hr': 'div' },
}
