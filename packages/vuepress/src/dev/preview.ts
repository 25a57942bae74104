import type { App, Page } from 'vuepress'

const TABS = /<\/?(?:VP)?(?:Code)?Tabs\b(?:[^>'"]|'[^']*'|"[^"]*")*>|<template #(title|tab)\d+="[^"]*">|<\/template>/g

/**
 * The dev server renders pages in the browser alone. What Node has is a page's Vue template, with includes, code and
 * containers done. This turns the components that Markdown itself compiles to into the HTML that they would render.
 */
export function previewHtml(page: Page, app: App): string {
  const { base } = app.options
  const template = page.sfcBlocks.template?.contentStripped ?? page.contentRendered
  const content = template
    .replace(/<(?:RouteLink|RouterLink|VPLink) (?:to|href)="(\/(?!\/))?/g, (_, root) => `<a href="${root ? base : ''}`)
    .replace(/<\/(?:RouteLink|RouterLink|VPLink)>/g, '</a>')
    .replace(/(<img\b[^>]*\ssrc=")@source\//g, (_, start) => start + base)
    .replace(/(<img\b[^>]*\s):?src="(?:\$withBase\('\/([^']*)'\)|\/(?!\/)([^"]*))"/g, (whole, start, bound, plain) =>
      `/${plain}`.startsWith(base) && !bound ? whole : `${start}src="${base}${bound ?? plain}"`,
    )
    .replace(/<(?:VP)?Badge\b[^>]*?\stext="([^"]*)"[^>]*\/>/g, '<span class="vp-badge">$1</span>')
    .replace(/<([A-Z][\w.]*)(?:\s(?:[^>'"]|'[^']*'|"[^"]*")*)?\/>/g, '')
  return `<html><body><main class="vp-page"><div vp-content>${hero(page)}${withTabs(content)}</div></main></body></html>`
}

/** A tab's title and its panel are two slots, with all the titles first. */
function withTabs(template: string): string {
  return template
    .replace(TABS, (tag, slot) => {
      if (slot) return `<div role="${slot === 'title' ? 'tab' : 'tabpanel'}">`
      return tag.startsWith('</') ? '</div>' : '<div class="vp-tabs">'
    })
    .replace(/<template\b[^>]*>/g, '<div>')
}

/** The theme draws a home page from its front matter, whose fields are HTML. */
function hero({ frontmatter }: Page): string {
  const { home, heroText, tagline, features, hero } = frontmatter as HomeFields
  if (!home && !hero) return ''
  const element = (tag: string, html: unknown) => (typeof html === 'string' ? `<${tag}>${html}</${tag}>` : '')
  const cards = Array.isArray(features) ? features : []
  return [
    element('h1', hero?.name ?? heroText),
    element('p', hero?.text),
    element('p', hero?.tagline ?? tagline),
    ...cards.map((card) => element('h2', card?.title) + element('p', card?.details)),
  ].join('')
}

interface HomeFields {
  home?: unknown
  heroText?: unknown
  tagline?: unknown
  hero?: { name?: unknown; text?: unknown; tagline?: unknown }
  features?: ({ title?: unknown; details?: unknown } | null)[]
}
