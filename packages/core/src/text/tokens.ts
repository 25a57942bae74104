/** The tokens that a kind of character costs: the first of a run, and each one after it. */
type Cost = readonly [first: number, next: number]

// Fitted to the o200k_base counts of real manuals, in twelve languages.
const LETTER: Cost = [0.51, 0.06]
const CAPITAL: Cost = [0.72, 0.1]
const DIGIT: Cost = [1.26, 0.45]
const SPACE: Cost = [0.33, 0]
const LINE_END: Cost = [0.9, 0]
const MARK: Cost = [0.65, 0.45]
/** A space or a mark after one just like it, as in an indent or a rule. */
const REPEAT = { space: 0.04, mark: 0.01 }

/** Where a range of characters beyond ASCII ends, and the cost of one of them. */
type Script = [end: number, cost: number]

const SCRIPTS: Script[] = [
  [0x370, 0.9], // accented Latin
  [0x450, 0.24], // Greek and Russian
  [0x530, 0.9], // the further letters of Ukrainian and the like, which split a word as an accent does
  [0x1100, 0.3], // Hebrew, Arabic, the scripts of India, Thai
  [0x3040, 1.06], // signs and punctuation
  [0xa000, 0.71], // Japanese and Chinese
  [0xd7b0, 0.61], // Korean
  [0x10000, 1.06],
]

const ASCII = Array.from({ length: 128 }, (_, code): Cost => {
  if (code >= 97 && code <= 122) return LETTER
  if (code >= 65 && code <= 90) return CAPITAL
  if (code >= 48 && code <= 57) return DIGIT
  return code === 32 ? SPACE : code === 10 ? LINE_END : MARK
})

/** What an ASCII character costs after another. */
function costAfter(lastCode: number, code: number): number {
  const [last, kind] = [ASCII[lastCode], ASCII[code] as Cost]
  if (kind === LETTER) return kind[last === LETTER || last === CAPITAL ? 1 : 0]
  if (code === lastCode && kind !== CAPITAL && kind !== DIGIT) return kind === MARK ? REPEAT.mark : REPEAT.space
  return kind[kind === last ? 1 : 0]
}

/** Stands for the start of a text, and for any character beyond ASCII. */
const OTHER = 128
/** `costAfter` for each pair that has been met. */
const pairCosts = new Float64Array((OTHER + 1) * OTHER).fill(-1)

function scriptCost(code: number): number {
  let at = 0
  while (code >= (SCRIPTS[at] as Script)[0]) at++
  return (SCRIPTS[at] as Script)[1]
}

/** A cheap guess at a text's tokens. A tokenizer cuts where the kind of character changes, so this counts such runs. */
export function estimateTokens(text: string): number {
  let tokens = 0
  let last = OTHER
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code < OTHER) {
      const pair = last * OTHER + code
      if ((pairCosts[pair] as number) < 0) pairCosts[pair] = costAfter(last, code)
      tokens += pairCosts[pair] as number
      last = code
    } else {
      tokens += scriptCost(code)
      last = OTHER
    }
  }
  return Math.ceil(tokens)
}
