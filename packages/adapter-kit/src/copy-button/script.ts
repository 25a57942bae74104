import type { Options, ScriptLocale } from '@pagetwin/core'
import { createControl } from './control.ts'
import { followPages } from './follow-pages.ts'
import { wireMenu } from './menu.ts'
import { STYLE } from './style.ts'
import type { ControlSettings } from './types.ts'

const LABELS: ControlSettings['labels'] = {
  copy: 'Copy as Markdown',
  copied: 'Copied',
  failed: 'Could not copy',
  more: 'More ways to use this page',
  view: 'View as Markdown',
  open: 'Open in {name}',
  prompt: 'Read {url} so that I can ask questions about it.',
}

const ASSISTANTS: ControlSettings['assistants'] = [
  { name: 'ChatGPT', url: 'https://chatgpt.com/?q={prompt}' },
  { name: 'Claude', url: 'https://claude.ai/new?q={prompt}' },
]

/**
 * The script of the copy button, if any locale has it on. Its three functions are sent to the browser as their own
 * source text, so each may use nothing but its arguments and the browser's globals.
 */
export function copyButtonScript(locales: ScriptLocale[], siteWide: Options['copyButton']): string | undefined {
  const settings = locales.flatMap(({ copyButton, twins }): ControlSettings[] => {
    if (!copyButton || twins.length === 0) return []
    const [site, own] = [siteWide, copyButton].map((value) => (typeof value === 'object' ? value : {}))
    const given = [site, own].flatMap((each) => Object.entries(each?.labels ?? {})).filter(([, text]) => text)
    const assistants = own?.assistants ?? site?.assistants ?? ASSISTANTS
    return [{ labels: { ...LABELS, ...Object.fromEntries(given) }, assistants, twins }]
  })
  if (settings.length === 0) return undefined
  const create = `(twin, settings) => (${createControl})(twin, settings, ${literal(STYLE)}, ${wireMenu})`
  return `(${followPages})(${literal(settings)}, ${create});\n`
}

/** In ASCII, as a server may name no character set for a script. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
