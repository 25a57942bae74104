/** The placeholders that a platform failed to fill, in each platform's spelling. */
const SPELLINGS = [
  String.raw`\{\{\{?[^{}\n]{1,200}\}\}\}?`,
  String.raw`\{%[^%\n]{1,200}%\}`,
  String.raw`\*\|[^|\n]{1,200}\|\*`,
  String.raw`%%(?:\{[^{}\n]{1,100}\}|[A-Za-z][\w.]{1,60})%%`,
  String.raw`\{\$[a-z_]{2,40}(?:\|[^{}\n]{1,60})?\}`,
  // Any name would also match %APPDATA% in prose.
  String.raw`%(?:(?:FIRST|LAST|FULL)_?NAME|EMAIL|SUBSCRIBERID|UNSUBSCRIBELINK|WEBCOPY|SENDER-INFO[A-Z-]{0,20}|recipient\.\w{1,40})%`,
]

export const MERGE_TAG: RegExp = new RegExp(SPELLINGS.join('|'), 'g')
