/** In the browser: makes `toggle` open and close `menu`, by pointer and by keyboard. */
export function wireMenu(control: HTMLElement, toggle: HTMLElement, menu: HTMLElement): void {
  const stops = [toggle, ...menu.querySelectorAll('a')]

  /** Read from the page each time, the menu's background fits any theme, light or dark. */
  function backgroundOf(element: Element | null): string {
    if (!element) return 'Canvas'
    const color = getComputedStyle(element).backgroundColor
    return /^rgba|\//.test(color) ? backgroundOf(element.parentElement) : color
  }

  function closeIfOutside(event: Event) {
    if (!event.composedPath().includes(menu.parentElement as Element)) setOpen(false)
  }

  function setOpen(isOpen: boolean) {
    menu.hidden = !isOpen
    toggle.setAttribute('aria-expanded', String(isOpen))
    if (isOpen) menu.style.backgroundColor = backgroundOf(control)
    for (const type of ['pointerdown', 'focusin']) {
      if (isOpen) document.addEventListener(type, closeIfOutside)
      else document.removeEventListener(type, closeIfOutside)
    }
  }

  function close() {
    setOpen(false)
    toggle.focus()
  }

  toggle.addEventListener('click', () => setOpen(Boolean(menu.hidden)))
  menu.addEventListener('click', close)
  menu.parentElement?.addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !menu.hidden) close()
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    const at = stops.indexOf(event.target as HTMLElement)
    if (!step || at < 0) return
    event.preventDefault()
    setOpen(true)
    stops.at((at + step) % stops.length)?.focus()
  })
  setOpen(false)
}
