const LINE = /^( *)([A-Za-z][\w-]{0,100}):(?: +(\S.*?))? *$/
const KEYWORD = /^(true|false|null)$/i
const PLAIN = /^[A-Za-z/\u00c0-\u2027\u3001-\ud7ff](?!.*(?:: | #|:$))/
const QUOTED = /^(?:'([^']*)'|"([^"\\]*)")$/
const UNUSUAL = /[^\n -~\u00a1-\u2027\u3001-\ufefe\uff00-\ufffd]/

type Fields = Record<string, unknown>

/**
 * Reads front matter that is only maps of one-line values, as nearly all is, many times faster than a parser. For
 * anything else, a fault included, it gives `undefined`.
 */
export function readSimpleYaml(text: string): Fields | undefined {
  if (UNUSUAL.test(text)) return undefined
  const root: Fields = {}
  const open = [{ indent: 0, fields: root }]
  /** The last name, if it had no value on its line. */
  let bare: string | undefined
  for (const line of text.split('\n').filter(Boolean)) {
    const [, margin, name, written] = LINE.exec(line) ?? []
    if (margin === undefined || !name || KEYWORD.test(name)) return undefined
    for (; margin.length < (open.at(-1)?.indent ?? 0); bare = undefined) open.pop()
    let { indent, fields } = open.at(-1) as (typeof open)[number]
    if (margin.length > indent) {
      if (bare === undefined) return undefined
      const inner: Fields = {}
      fields[bare] = inner
      fields = inner
      open.push({ indent: margin.length, fields })
    }
    const value = written === undefined ? null : scalar(written)
    if (value === undefined || name in fields) return undefined
    fields[name] = value
    bare = written === undefined ? name : undefined
  }
  return Object.keys(root).length ? root : undefined
}

function scalar(written: string): unknown {
  if (written === 'true' || written === 'false') return written === 'true'
  if (/^(0|[1-9]\d{0,8})$/.test(written)) return Number(written)
  if (PLAIN.test(written)) return KEYWORD.test(written) ? undefined : written
  const quoted = QUOTED.exec(written)
  return quoted?.[1] ?? quoted?.[2]
}
