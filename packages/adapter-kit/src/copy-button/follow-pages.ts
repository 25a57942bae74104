import type { ControlSettings } from './types.ts'

/** In the browser: keeps a control under the title of whichever page is shown, if that page has a twin. */
export function followPages(
  locales: ControlSettings[],
  create: (twin: string, settings: ControlSettings) => HTMLElement,
): void {
  const CONTENT = ['.VPContent', '[vp-content]', '.theme-doc-markdown', 'main', '[role=main]', 'article']
  // Browsers and hosts differ in which characters of a path they escape.
  const bytesOf = (path: string) => path.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)))
  const twins = new Map(locales.flatMap((settings) => settings.twins.map((url) => [bytesOf(url), { url, settings }])))
  let shown: { url: string; control: HTMLElement; title: Element } | undefined

  function findTwin() {
    const path = bytesOf(location.pathname)
    const stem = path.replace(/\.html?$|\/$/i, '')
    const names = [`${stem}.md`, `${stem}/index.md`]
    return (path.endsWith('/') ? names.reverse() : names).map((name) => twins.get(name)).find(Boolean)
  }

  function update() {
    const twin = findTwin()
    const first = (selectors: string[]) => selectors.map((each) => document.querySelector(each)).find(Boolean)
    const title = twin && first([...CONTENT.map((root) => `${root} h1`), 'h1', '.vp-doc > div', ...CONTENT])
    if (shown && shown.url === twin?.url && shown.title === title && shown.control.isConnected) return
    shown?.control.remove()
    shown = twin && title ? { url: twin.url, control: create(twin.url, twin.settings), title } : undefined
    if (!shown) return
    if (shown.title.localName !== 'h1') shown.title.prepend(shown.control)
    else if (shown.title.closest('[class*=hero i]:not(html, body)')) shown.title.parentElement?.append(shown.control)
    else shown.title.after(shown.control)
  }

  // An element that is added before the host has hydrated its page makes the hydration fail.
  function isHydrated() {
    if (document.querySelector('#__docusaurus')) return document.documentElement.dataset.hasHydrated === 'true'
    const isVue = '__VP_HASH_MAP__' in window || document.querySelector('meta[name=generator][content^=VuePress]')
    const app = document.querySelector('#app')
    return !isVue || !app || '__vue_app__' in app
  }

  function start() {
    if (!isHydrated()) return void setTimeout(start, 50)
    new MutationObserver(update).observe(document.documentElement, { childList: true, subtree: true })
    update()
  }
  start()
}
