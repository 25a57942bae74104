import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'
import type { DecodePiece } from '../types.ts'

const NEEDS_WORK = /[&\x80-\xff]/
const NOT_ASCII = /[\x80-\xff]/
const ENTITY = /&[#\w]+;?/g
/** Pages use the same few entities again and again. */
const entities = new Map<string, string>()
const MAX_ENTITIES = 1000
/** V8 copies a shorter slice, while a longer one would keep its page in memory. */
const MAX_COPIED = 12

export const decoded = (source: string, decode?: DecodePiece): string =>
  decode && NOT_ASCII.test(source) ? decode(source) : source

/** The text that a run between two tags stands for. */
export function textValue(source: string, decode?: DecodePiece): string {
  return NEEDS_WORK.test(source) ? decoded(source, decode).replace(ENTITY, entityValue) : source
}

export function attributeValue(source: string, decode?: DecodePiece): string {
  return NEEDS_WORK.test(source) ? decodeHTMLAttribute(decoded(source, decode)) : source
}

function entityValue(entity: string): string {
  const known = entities.get(entity)
  if (known !== undefined) return known
  const value = decodeHTML(entity)
  if (entity.length <= MAX_COPIED && entities.size < MAX_ENTITIES) entities.set(entity, value)
  return value
}
