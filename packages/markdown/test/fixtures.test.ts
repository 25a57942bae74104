import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createConverter } from '../src/index.ts'

// A case is a folder with an input (.html, .md or .mdx) and its output.md. The `theme-*` inputs are real builds of a
// page of our own, without their scripts, styles and icons.
const FIXTURES = join(import.meta.dirname, 'fixtures')
const converter = createConverter()

test.each(readdirSync(FIXTURES))('%s', async (name) => {
  const path = readdirSync(join(FIXTURES, name)).find((file) => file.startsWith('input.'))
  const input = readFileSync(join(FIXTURES, name, path), 'utf8')
  const { markdown, warnings } = await converter.convert(
    path.endsWith('.html') ? { html: input } : { markdown: input, path },
  )
  const notes = warnings.map((warning) => `\n<!-- warning: ${warning} -->\n`).join('')
  await expect(markdown + notes).toMatchFileSnapshot(join(FIXTURES, name, 'output.md'))
})
