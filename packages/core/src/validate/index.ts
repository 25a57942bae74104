export type { Finding } from './finding.ts'
export { type IndexLink, type ParsedIndex, parseIndex } from './parse.ts'
export { isHtmlPage, validate } from './validate.ts'
