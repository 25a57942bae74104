import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']
const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((dir) => NAMES.map((name) => join(dir, name)))
const executablePath = process.env.PAGETWIN_CHROMIUM || onPath.find(existsSync)
const MISSING = 'Chromium is not on PATH. Install it, or name its file in PAGETWIN_CHROMIUM.'

/** Whether the browser tests are skipped. Under `PAGETWIN_NO_SKIP=1` they never are, and fail instead. */
export const skipsBrowser = !executablePath && process.env.PAGETWIN_NO_SKIP !== '1'
if (skipsBrowser) console.warn(`The browser tests are skipped: ${MISSING}`)

/** A headless Chromium that can reach nothing but this machine. */
export async function launchBrowser() {
  if (!executablePath) throw new Error(MISSING)
  const { chromium } = await import('playwright-core')
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ]
  return chromium.launch({ executablePath, args })
}
