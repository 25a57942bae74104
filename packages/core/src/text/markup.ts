const NAMES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }

/** Text for HTML or XML, as content or as an attribute's value, in ASCII alone. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']|[^ -~]/gu, (letter) => NAMES[letter] ?? `&#${letter.codePointAt(0)};`)
}
