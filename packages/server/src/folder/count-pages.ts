/** What starts a page, in each layout of a full file. The first line of the file tells the layout. */
const LAYOUTS: [first: RegExp, startsPage: (line: string, previous: string) => boolean][] = [
  [/^---$/, (line, previous) => previous === '---' && line.startsWith('url: ')],
  [/^# /, (line) => line.startsWith('### [')],
  [/^={80}$/, (line) => /^PAGE \d+ OF \d+$/.test(line)],
]

/** How many pages a full file holds, unless it is laid out in a way of the site's own. */
export async function countPages(lines: AsyncIterable<string>): Promise<number | undefined> {
  let layout: (typeof LAYOUTS)[number] | undefined
  let previous: string | undefined
  let fence: string | undefined
  let pages = 0
  for await (const line of lines) {
    if (previous === undefined) layout = LAYOUTS.find(([first]) => first.test(line))
    // A code sample may show a twin.
    if (fence) fence = line.startsWith(fence) ? undefined : fence
    else if (layout?.[1](line, previous ?? '')) pages++
    else fence = /^(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1]
    previous = line
  }
  return pages || undefined
}
