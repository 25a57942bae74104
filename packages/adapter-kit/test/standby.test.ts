import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { PagetwinError } from '@pagetwin/core'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { generate, generateAndReport } from '../src/index.ts'
import { samplePage } from '../src/standby/sample-page.ts'
import { generateOnStandby, showStandby, startStandby } from '../src/standby/standby.ts'

const root = mkdtempSync(join(tmpdir(), 'pagetwin-standby-'))
afterAll(() => rmSync(root, { recursive: true }))

function builtSite(html = samplePage(1).html) {
  const outDir = mkdtempSync(join(root, 'site-'))
  const htmlFile = join(outDir, 'a.html')
  writeFileSync(htmlFile, html)
  const page = { route: '/a.html', htmlFile, frontmatter: { date: new Date(0) } }
  return { outDir, url: 'https://example.com', title: 'Docs', pages: [page] }
}
const filesOf = ({ outDir }) => ['a.md', 'a.html', 'llms.txt'].map((file) => readFileSync(join(outDir, file), 'utf8'))

describe.skipIf(availableParallelism() < 2)('the warm thread', () => {
  const options = { title: 'Own title' }
  const alone = builtSite()

  beforeAll(async () => {
    expect(await generateOnStandby(alone, options)).toBeUndefined()
    await generate(alone, options)
    startStandby(options)
    await vi.waitFor(async () => expect(await generateOnStandby(builtSite(), options)).toBeDefined(), 30_000)
  }, 40_000)

  test("writes what the host's thread writes", async () => {
    const site = builtSite()
    expect(await generateOnStandby(site, options)).toMatchObject({ warnings: [] })
    expect(filesOf(site)).toEqual(filesOf(alone))
    await generateOnStandby(site, { copyButton: true })
    expect(readFileSync(join(site.outDir, 'pagetwin.js'), 'utf8')).toContain('/a.md')
  })

  test('writes the same for a page that it was shown, and reads one again that has changed since', async () => {
    const { html } = samplePage(1)
    const [same, changed] = [builtSite(), builtSite(html.replace('</h1>', '</h1><p>Added later.</p>'))]
    for (const site of [same, changed]) {
      for (const shown of [html, Buffer.from(html), '<div>'.repeat(1000), undefined]) showStandby(shown)
      await setTimeout(200)
      expect(await generateOnStandby(site, options)).toMatchObject({ warnings: [] })
    }
    expect(filesOf(same)).toEqual(filesOf(alone))
    expect(filesOf(changed)[0]).toContain('Added later.')
  })

  test("leaves options that are functions to the host's thread", async () => {
    const [site, own] = [builtSite(), { ...options, handlers: { h2: () => ({ type: 'text', value: 'Handled' }) } }]
    expect(await generateOnStandby(site, own)).toBeUndefined()
    await generate(site, own)
    expect(filesOf(site)[0]).toContain('Handled')
  })

  test('gives back a fault with its code, and goes on', async () => {
    const fault = await generateOnStandby(builtSite('<div id="app"></div>'), {}).catch((error) => error)
    expect(fault).toBeInstanceOf(PagetwinError)
    expect(fault.code).toBe('no-pages')
    expect(await generateOnStandby(builtSite(), {})).toBeDefined()
  })

  test("warnings reach the host's logger, and strict fails its build", async () => {
    const sent = vi.spyOn(Worker.prototype, 'postMessage')
    const logger = { info: vi.fn(), warn: vi.fn() }
    const withGap = () => builtSite(samplePage(1).html.replace('</h1>', '</h1><p>Try it:</p><canvas></canvas>'))
    await generateAndReport(withGap, {}, logger)
    expect(logger.warn.mock.calls.join()).toMatch(/^pagetwin: .*a\.html.*canvas/s)
    expect(logger.info.mock.calls.join()).toContain('llms.txt')
    const fault = await generateAndReport(withGap, { strict: true }, logger).catch((error) => error)
    expect(fault).toMatchObject({ code: 'strict', report: { audit: [{ route: '/a.html' }] } })
    expect(sent).toHaveBeenCalledTimes(2)
    sent.mockRestore()
  })

  test("if it stops, the run fails with a reason, and the next is the host's thread's", async () => {
    const sent = vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(function () {
      this.terminate()
    })
    await expect(generate(builtSite())).rejects.toThrow(/The thread that writes to .* stopped \(exit code 1\)/)
    const site = builtSite()
    await generate(site, options)
    expect(filesOf(site)).toEqual(filesOf(alone))
    expect(sent).toHaveBeenCalledOnce()
  })
})
