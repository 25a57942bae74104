// A pattern with a Unicode class takes milliseconds to compile, and a build has a dozen. Most text needs only a few
// ranges of each class.

/** Each class, among the characters that `UNCOMMON` does not match. */
export const COMMON: Record<string, string> = {
  L: String.raw`A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u017f\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fa5`,
  M: '',
  N: '0-9',
  P: String.raw`!-#%-*,-/:;?@\[-\]_{}\u2010-\u2027\u3001-\u3003\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f`,
  S: '$+<=>^`|~',
  Z: String.raw` \xa0`,
  C: String.raw`\0-\x1f\x7f`,
}
export const UNCOMMON: RegExp = new RegExp(`[^${Object.values(COMMON).join('')}]`)

/** Gives the regular expression to use on a text. Each `\p{…}` in `source` is a one-letter class inside `[…]`. */
export function unicodePattern(source: string, flags = ''): (text: string) => RegExp {
  let whole: RegExp | undefined
  let common: RegExp | undefined
  return (text) => {
    if (UNCOMMON.test(text)) {
      whole ??= new RegExp(source, `${flags}u`)
      return whole
    }
    common ??= new RegExp(
      source.replace(/\\p\{(\w)\}/g, (_, name: string) => COMMON[name] as string),
      flags,
    )
    return common
  }
}

/** Whether a text has a match for such a pattern. */
export function unicodeTest(source: string, flags?: string): (text: string) => boolean {
  const patternFor = unicodePattern(source, flags)
  return (text) => patternFor(text).test(text)
}
