import { find, findOutermost, isElement, rawText } from '@pagetwin/markdown'
import type { Document, Element } from 'domhandler'

const PREVIEW_NAME = /(^|[\s_-])(pre-?header|(mcn)?preview[-_]?text)($|[\s_-])/i
const MAX_PREVIEW = 500

/** Whether an element is one that a reader of the mail does not see: preview text, a pixel, a copy for phones. */
export function hiddenTest(document: Document): (element: Element) => boolean {
  const hiddenNames = hiddenBySheets(document)
  return (element) => {
    const { class: classes = '', id = '', style = '' } = element.attribs
    if (/^(html|body)$/.test(element.name)) return false
    if ('hidden' in element.attribs || isHiddenByStyle(element, declarations(style))) return true
    const names = [`#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)]
    if (!style.includes('display') && names.some((name) => hiddenNames.has(name))) return true
    return PREVIEW_NAME.test(`${classes} ${id}`) && rawText(element).replace(/\s+/g, ' ').length < MAX_PREVIEW
  }
}

function declarations(style: string): Map<string, string> {
  const pairs = style
    .toLowerCase()
    .replaceAll('!important', '')
    .split(';')
    .map((pair) => pair.split(':'))
  return new Map(pairs.map(([name = '', value = '']) => [name.trim(), value.trim()]))
}

function isHiddenByStyle(element: Element, style: Map<string, string>): boolean {
  const isTiny = (value: string | undefined, most: number) =>
    /^[\d.]+(px|pt)?$/.test(value ?? '') && Number.parseFloat(value ?? '') <= most
  if (style.get('display') === 'none' || style.get('visibility') === 'hidden' || isTiny(style.get('opacity'), 0))
    return true
  if (element.name === 'img')
    return ['width', 'height'].some((side) => isTiny(style.get(side) ?? element.attribs[side], 3))
  const isClipped =
    style.get('overflow') === 'hidden' &&
    ['max-height', 'height', 'max-width'].some((name) => isTiny(style.get(name), 1))
  // Templates set a font size of 0 on a row to close the gaps between its columns, which set their own.
  return isClipped || (isTiny(style.get('font-size'), 1) && !element.children.some(isElement))
}

/** The classes and ids that a style sheet hides on every screen. Rules inside `@media` do not count. */
function hiddenBySheets(document: Document): Set<string> {
  const css = findOutermost(document, ({ name }) => name === 'style')
    .map(rawText)
    .join('\n')
  const names = new Set<string>()
  let [depth, selectors] = [0, '']
  for (const [, text = '', brace] of css.replace(/\/\*[\s\S]*?(\*\/|$)/g, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{' && depth++ === 0) selectors = text
    if (brace !== '}' || depth === 0 || --depth > 0 || declarations(text).get('display') !== 'none') continue
    for (const selector of selectors.split(',')) names.add(/^[a-z]*([.#][\w-]+)$/i.exec(selector.trim())?.[1] ?? '')
  }
  return names
}

/** A link that shows only a small picture belongs to a share bar or a row of social networks. */
export function isIconLink(element: Element): boolean {
  const image =
    element.name === 'a' && !rawText(element).trim() ? find(element, ({ name }) => name === 'img') : undefined
  const width = image && (image.attribs.width ?? declarations(image.attribs.style ?? '').get('width'))
  return /^\d+(px)?$/.test(width ?? '') && Number.parseInt(width ?? '', 10) < 50
}
