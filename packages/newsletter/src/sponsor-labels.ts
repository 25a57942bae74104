const NAME = String.raw`[\p{Lu}\p{N}][\p{L}\p{N}.&'’-]*(?: [\p{Lu}\p{N}&][\p{L}\p{N}.&'’-]*){0,3}`
const WORD =
  'sponsor(?:ed)?(?: (?:content|post|message|link|section))?|advertisement|advertorial|paid (?:content|partnership|promotion)|ad|anzeige|werbung|publicité|publicidad|patrocinado'
const OURS = `(?:(?:a (?:quick )?(?:word|message|note) )?from )?(?:our|today['’]s|this (?:week|issue|month)['’]s) sponsors?`

const BARE = new RegExp(`^(?:${WORD})$`, 'iu')
const PLAIN = new RegExp(
  `^(?:(?:${WORD}|${OURS})(?: ?[:|·•—–] .{1,60})?|(?:this \\w+ is )?sponsored by(?::? [^,;?!]{1,40})?)$`,
  'iu',
)
/** Talks are "presented by" someone too, so these count only with a name, and only on a box that has a link. */
const LIKELY = new RegExp(
  `^(?:(?:Together|TOGETHER|In [Pp]artnership|IN PARTNERSHIP) (?:[Ww]ith|WITH)|(?:Presented|PRESENTED|Brought to you|BROUGHT TO YOU) (?:[Bb]y|BY))(?::? ${NAME})?$`,
  'u',
)
const TAGGED =
  /^(?:[[(](?:sponsor(?:ed)?|ad|advertisement)[\])]|(?:sponsored|advertisement):) .|. [[(](?:sponsor(?:ed)?|advertisement)[\])]$/i

/** The most text that a label is trusted to cover. */
export const MAX_SPONSORED = 1500

/**
 * How a line marks an advert. A `bare` label is just the word, a `plain` one may name the sponsor, a `likely` one has
 * other uses too, and a `tagged` line is itself the advert or its heading. Prose that mentions a sponsor is none.
 */
export function sponsorLabel(line: string): 'bare' | 'plain' | 'likely' | 'tagged' | undefined {
  const words = line.length > 100 ? '' : line.replace(/^[^\p{L}]+|[^\p{L}\p{N}?]+$/gu, '')
  if (BARE.test(words)) return 'bare'
  if (PLAIN.test(words) && (!TAGGED.test(line) || (words.split(' ').length <= 4 && !/[.!]$/.test(line)))) return 'plain'
  if (LIKELY.test(words) && !line.endsWith('.')) return 'likely'
  return TAGGED.test(line) ? 'tagged' : undefined
}
