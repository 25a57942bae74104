import { decodeReply, kindOf, type Reply } from '../http/reply.ts'

const NOT_FOUND = /^\W*((error\W*)?404\W*$|(404\W*)?(page |file )?not found\b)/i
const HTML_START = /^\s*<(div|script|main|section|article|h1|p|app-root)[\s>]/i

/** The Markdown in a reply. Many servers answer 200 for what they lack, with a page or a line that says so. */
export function markdownIn(reply: Reply): string | undefined {
  if (reply.location || !['markdown', 'text'].includes(kindOf(reply))) return undefined
  const { text } = decodeReply(reply)
  const isStandIn = (text.length < 500 && NOT_FOUND.test(text)) || (HTML_START.test(text) && !/^#{1,6} /m.test(text))
  return text.trim() && !isStandIn ? text : undefined
}
