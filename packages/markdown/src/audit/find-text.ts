import { lettersOf } from './letters.ts'
import type { Piece, Run } from './types.ts'

/** How far from where it is due a few letters may stand. Further off, they are likely to be other words. */
const NEAR = 400
/** This many letters are the same text, wherever they stand. */
const TELLING = 16
/** The letters that all searches of one page may pass over. After that, only what is near is searched. */
const BUDGET = 2e9

/** Finds a page's pieces in its twin's letters, in step with it. */
export class TextFinder {
  /** Where the last piece that was found ends. */
  at = 0
  /** Where it starts. */
  start = 0
  private readonly letters: string
  private budget = BUDGET

  constructor(letters: string) {
    this.letters = letters
  }

  /** The runs of a piece that the twin lacks. With `mayLead`, the search goes on from wherever the piece is. */
  missing({ runs, block }: Piece, whole: string, mayLead: boolean): Run[] | undefined {
    if (this.find(whole, mayLead)) return undefined
    if (runs.length === 1) return runs
    // The twin may have added something between the runs, or left one out.
    const parts = runs.map(({ text }) => lettersOf(text))
    const isMark = ({ context }: Run): boolean => Boolean(context.reason) || context.link === 'fragment'
    const bare = parts.filter((_, at) => !isMark(runs[at] as Run)).join('')
    // Most often that is a footnote's number or a heading's anchor.
    if (bare.length * 2 > whole.length && bare !== whole && this.find(bare, mayLead)) return runs.filter(isMark)
    const longest = parts.reduce((best, part) => (part.length > best.length ? part : best))
    const before = this.at
    const isFound = longest.length * 4 >= Math.min(whole.length, TELLING * 4) && this.find(longest, mayLead)
    const [from, to] = isFound ? [this.start, this.start + longest.length] : [before, before]
    const reach = whole.length * 2 + 40
    const offset = Math.max(0, from - reach)
    const around = this.letters.slice(offset, to + reach)
    const missing = runs.filter((_, at) => !around.includes(parts[at] as string))
    const last = parts.findLast((part) => part && around.includes(part))
    if (last && last !== longest && mayLead && (isFound || !missing.length)) {
      const found = around.indexOf(last, to - offset)
      if (found >= 0 && found - (to - offset) <= whole.length) this.at = offset + found + last.length
    }
    // Outside a paragraph, a few words may have been put in another order, as the labels of tabs are.
    const isMoved = ({ text }: Run): boolean => text.length < TELLING * 2 && this.find(lettersOf(text), false)
    const lost = block?.name === 'p' ? missing : missing.filter((run) => run.context.reason || !isMoved(run))
    return lost.length ? lost : undefined
  }

  private find(part: string, mayLead: boolean): boolean {
    const { letters, at } = this
    let found = letters.startsWith(part, at) ? at : letters.slice(at, at + part.length + NEAR).indexOf(part) + at
    if (found < at) {
      const from = Math.max(0, at - part.length - NEAR)
      found = letters.slice(from, at + part.length).lastIndexOf(part)
      if (found >= 0) found += from
      else if (this.budget > 0) {
        this.budget -= letters.length
        found = letters.indexOf(part, at)
        // A search backwards is many times slower, and most text that gets here is a menu's.
        if (found < 0 && letters.slice(0, at + part.length).includes(part)) found = letters.lastIndexOf(part, at)
      }
    }
    if (found < 0) return false
    this.start = found
    if (found === at || (mayLead && (part.length >= TELLING || (found > at && found - at < 40))))
      this.at = found + part.length
    return true
  }
}
