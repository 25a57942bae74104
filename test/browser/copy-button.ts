import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, skipsBrowser } from '../support/browser.ts'
import { type Server, startServer } from '../support/servers.ts'
import { type Built, ROOT } from '../support/sites.ts'

const poll = (read) => expect.poll(read, { timeout: 30_000 })
/** Marks the window, so that a test can tell a client-side navigation from a load. */
const MARK = 'window.isSameDocument'

/** Tests an example's copy button in Chromium. It is given the build, which is too slow to make twice. */
export function describeCopyButton({ name, pageUrl, twinOf, isSpa }, built: () => Built) {
  describe.skipIf(skipsBrowser)('the copy button', () => {
    let browser: Awaited<ReturnType<typeof launchBrowser>>
    let server: Server
    beforeAll(async () => {
      browser = await launchBrowser()
      server = await startServer(built().dir, `node "${ROOT}dist/cli.js" serve .`)
    })
    afterAll(() => Promise.all([browser?.close(), server?.stop()]))

    async function open(route, settings = {}) {
      const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...settings })
      onTestFinished(() => context.close())
      const page = await context.newPage()
      const errors: string[] = []
      page.on('pageerror', (error) => errors.push(error.message))
      page.on('console', (message) => {
        const isFault = /error|warning/.test(message.type()) && !/favicon/.test(message.location().url)
        if (isFault) errors.push(message.text())
      })
      // By default, Docusaurus does not follow the system's colour scheme.
      await page.goto(
        server.origin + pageUrl(route) + (settings.colorScheme === 'dark' ? '?docusaurus-theme=dark' : ''),
      )
      const part = (id) => page.locator(`pagetwin-copy [part=${id}]`)
      const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
      const follow = (name) => page.getByRole('link', { name, exact: true }).first().click()
      return { page, errors, part, clipboard, follow }
    }

    test('it copies the twin, follows navigation, is absent without a twin, and breaks no hydration', async () => {
      const { page, errors, part, clipboard, follow } = await open('/guide/')
      await part('copy').click()
      await poll(() => part('copy').textContent()).toBe('Copied')
      expect(await clipboard()).toBe(built().read('guide/index.md'))
      await page.evaluate(`${MARK} = true`)

      await follow('team notes')
      await page.getByRole('heading', { name: 'Team notes' }).waitFor()
      expect(await page.locator('pagetwin-copy').count()).toBe(0)
      await page.goBack()
      await follow('options')
      await page.getByRole('heading', { name: 'Options', level: 1 }).waitFor()
      await page.locator('h1 + pagetwin-copy [part=copy]').click()
      await poll(clipboard).toBe(built().read(twinOf('/reference/options')))

      expect(await page.locator('pagetwin-copy').count()).toBe(1)
      if (isSpa) expect(await page.evaluate(MARK)).toBe(true)
      expect(errors).toEqual([])
    })

    test('it appears for a reader who started on a page with no twin', async () => {
      const { page, errors, part } = await open('/notes')
      await page.waitForLoadState('networkidle')
      expect(await page.locator('pagetwin-copy').count()).toBe(0)
      await page.locator('header a[href="/"], nav a[href="/"]').first().click()
      await poll(() => part('link').first().getAttribute('href')).toBe('/index.md')
      expect(errors).toEqual([])
    })

    test('it works by keyboard, and links to the twin and the assistants', async () => {
      const { page, part } = await open('/guide/install')
      const focused = () => page.locator('pagetwin-copy :focus').evaluate((it) => it.ariaLabel ?? it.textContent)
      await part('copy').focus()
      await page.keyboard.press('Enter')
      await poll(() => part('copy').textContent()).toBe('Copied')
      for (const key of ['Tab', 'Space', 'Tab']) await page.keyboard.press(key)
      expect(await focused()).toBe('View as Markdown')
      await page.keyboard.press('ArrowDown')
      expect(await focused()).toBe('Open in ChatGPT')
      expect(await part('more').getAttribute('aria-expanded')).toBe('true')

      const twin = `${server.origin}/${twinOf('/guide/install')}`
      const [view, ...chats] = await part('link').evaluateAll((links) => links.map((link) => link.href))
      expect(view).toBe(twin)
      const prompt = `Read ${twin} so that I can ask questions about it.`
      expect(chats.map((href) => new URL(href).searchParams.get('q'))).toEqual([prompt, prompt])

      await page.keyboard.press('Escape')
      expect([await part('menu').isVisible(), await focused()]).toEqual([false, 'More ways to use this page'])
    })

    test("it has its locale's labels, and shows a failed copy", async () => {
      const { page, part } = await open('/zh/guide/install')
      expect(await part('copy').textContent()).toBe('复制为 Markdown')
      await page.route('**/*.md', (route) => route.fulfill({ status: 404 }))
      await part('copy').click()
      await poll(() => part('copy').textContent()).toMatch(/^(Could not copy|复制失败)$/)
    })

    test.each([
      ['light', '/guide/install', { colorScheme: 'light' }],
      ['dark', '/guide/install', { colorScheme: 'dark' }],
      ['phone', '/guide/install', { viewport: { width: 340, height: 640 }, isMobile: true, hasTouch: true }],
      ['home', '/', { viewport: { width: 340, height: 640 }, isMobile: true, hasTouch: true }],
    ])('its open menu fits the screen and can be read: %s', async (look, route, settings) => {
      const { page, errors, part } = await open(route, settings)
      await part('more').click()
      const folder = process.env.PAGETWIN_SCREENSHOTS
      if (folder) await page.screenshot({ path: `${folder}/${name}-${look}.png` })

      const { x, width } = await part('menu').boundingBox()
      expect(x).toBeGreaterThanOrEqual(0)
      expect(x + width).toBeLessThanOrEqual(page.viewportSize().width)
      // Playwright checks that nothing covers the link.
      await part('link').last().click({ trial: true })
      const [text, background] = await part('menu').evaluate((menu) => {
        const { color, backgroundColor } = getComputedStyle(menu)
        return [color, backgroundColor].map((rgb) => Number(rgb.match(/\d+/g)[1]))
      })
      expect(Math.abs(text - background)).toBeGreaterThan(120)

      await page.mouse.click(page.viewportSize().width - 2, 400)
      expect(await part('menu').isVisible()).toBe(false)
      expect(errors).toEqual([])
    })
  })
}
