import type { Element } from 'domhandler'
import { select } from '../html/query.ts'
import type { Rule } from '../themes/theme.ts'
import { text } from '../tree/phrasing.ts'
import { linkTo } from './link.ts'

/** A frame or a player is a link to what it shows, named by its title, else by its address. */
export const media: Rule = (element, state) => {
  const url = addressOf(element)
  const { title, 'aria-label': label, playlabel } = element.attribs
  const name = (title || label || playlabel)?.replace(/\s+/g, ' ').trim()
  if (!url || /^\s*(data|blob|about|javascript):/i.test(url)) return name ? [text(` ${name} `)] : []
  const fileName = /^[a-z]+:|^\/\//i.test(url)
    ? url
    : url
        .replace(/[?#].*/, '')
        .split('/')
        .findLast(Boolean)
  return [text(' '), linkTo(url, [text(name || fileName || url)], state), text(' ')]
}

function addressOf(element: Element): string | undefined {
  const { src, data, videoid, 'data-src': lazy } = element.attribs
  if (videoid) return `https://www.youtube.com/watch?v=${videoid}`
  return lazy || src || data || select(element, 'source[src]')?.attribs.src
}
