import { readUrl } from '@pagetwin/web'
import { type Command, defineCommand } from '../command.ts'
import { webUrl } from '../parse.ts'
import { asUsage, REQUEST_FLAGS, requestOptions } from '../request-flags.ts'
import { note, print } from '../terminal.ts'

export const command: Command = defineCommand({
  operand: 'URL',
  description: 'Prints one page of the web without its menus, adverts and banners, and with absolute links.',
  flags: {
    format: {
      type: 'string',
      short: 'f',
      choices: ['markdown', 'text', 'html', 'json'],
      help: 'What to print (markdown). json has the other three, with the title, byline and more',
    },
    exclude: { type: 'string', value: 'SELECTOR', isMultiple: true, help: 'Leave these elements out. May be repeated' },
    ...REQUEST_FLAGS,
  },
  examples: [
    ['fetch https://example.com/docs/install', 'One page as Markdown'],
    ['fetch https://example.com/news/1 --format json --exclude .teaser', 'For a program, without the teasers'],
  ],

  async run([url], flags) {
    const options = { ...requestOptions(flags), exclude: flags.exclude }
    const { warnings, ...page } = await readUrl(webUrl('URL', url), options).catch(asUsage)
    for (const warning of warnings) note(`warning: ${warning}`)
    print(flags.format === 'json' ? JSON.stringify(page, null, 2) : page[flags.format ?? 'markdown'].trimEnd())
    return 0
  },
})
