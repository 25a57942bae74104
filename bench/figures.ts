export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2
}

export const rounded = (value: number): string =>
  value >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(value < 10 ? 2 : 3)))

export const spread = (values: number[]): string =>
  `${rounded(median(values))} (${rounded(Math.min(...values))}–${rounded(Math.max(...values))})`

/** Measures each subject once, then each again, so that a slow minute falls on all of them. */
export function inTurns<Subject, Result>(
  subjects: Subject[],
  runs: number,
  measure: (subject: Subject) => Result,
): Result[][] {
  const rounds = Array.from({ length: runs }, () => subjects.map((subject) => measure(subject)))
  return subjects.map((_, at) => rounds.map((round) => round[at] as Result))
}

export function printTable(title: string, head: string[], rows: (string | number)[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n${title}\n\n${lines.join('\n')}`)
}
