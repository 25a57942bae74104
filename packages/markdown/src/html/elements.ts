// What the HTML standard says about each kind of element.

export const setOf = (names: string): Set<string> => new Set(names.split(' '))

export const VOID: Set<string> = setOf('area base br col embed hr img input keygen link meta param source track wbr')

/** Elements whose content is text, whatever tags it seems to have. */
export const RAW_TEXT: Set<string> = setOf('script style title textarea xmp iframe noembed noframes')

/** Elements that a browser opens again in the next block, if they were left open. */
export const FORMATTING: Set<string> = setOf('a b big code em font i nobr s small strike strong tt u')

export const HEADINGS: Set<string> = setOf('h1 h2 h3 h4 h5 h6')

/** Elements whose start tag ends an open paragraph. */
export const ENDS_PARAGRAPH: Set<string> = setOf(
  'address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul',
)

/** Elements that a browser starts on a line of their own. */
export const BLOCKS: Set<string> = new Set([
  ...ENDS_PARAGRAPH,
  ...setOf('body caption html legend optgroup option tbody td tfoot th thead tr'),
])

/** Elements that stay within a line. */
export const INLINE: Set<string> = setOf(
  'a abbr acronym audio b bdi bdo big br button canvas cite code data del dfn em embed font i iframe img input ins ' +
    'kbd label mark math meter object output picture progress q rp rt ruby s samp select small source span strike ' +
    'strong sub sup svg textarea time track tt u var video wbr',
)

const KNOWN = new Map(
  Object.keys(Object.fromEntries([...BLOCKS, ...INLINE].map((name) => [name, 0]))).map((name) => [name, name]),
)

/** A tag's name in lower case. Rules compare names all the time, and V8 compares its property keys by address alone. */
export const tagName = (written: string): string => KNOWN.get(written) ?? written.toLowerCase()

/** Attributes that are left out: components' scoping marks, and a copy button's second copy of its code. */
export const isUnused = (tag: string, attribute: string): boolean =>
  attribute.startsWith('data-v-') ||
  attribute.startsWith('data-astro-cid') ||
  (attribute === 'data-code' && tag === 'button')
