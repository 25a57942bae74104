import { PagetwinError } from '@pagetwin/core'
import type { RequestOptions } from '@pagetwin/web'
import { type Flag, UsageError, type Values } from './command.ts'

const HOUR = 3_600_000

type RequestFlags = {
  header: Flag & { type: 'string'; isMultiple: true }
  render: Flag & { type: 'boolean' }
  timeout: Flag & { type: 'integer' }
  retries: Flag & { type: 'integer' }
  'retry-delay': Flag & { type: 'integer' }
}

/** The flags of every command that reads pages from the web. */
export const REQUEST_FLAGS: RequestFlags = {
  header: {
    type: 'string',
    short: 'H',
    value: '"NAME: VALUE"',
    isMultiple: true,
    help: "Send this header to URL's origin, and to no other. May be repeated",
  },
  render: { type: 'boolean', help: 'Run scripts in an installed Chromium. Needs the package playwright-core' },
  timeout: {
    type: 'integer',
    min: 1,
    max: HOUR,
    value: 'MS',
    help: 'The time for each attempt, with its body (30000)',
  },
  retries: { type: 'integer', help: 'How often to try again after a network fault, 5xx, 408 or 429 (3)' },
  'retry-delay': { type: 'integer', max: HOUR, value: 'MS', help: 'The wait before a retry, doubled each time (1000)' },
}

export function requestOptions(flags: Values<RequestFlags>): RequestOptions {
  const { render, timeout, retries, 'retry-delay': retryDelay } = flags
  const headers = new Headers()
  for (const line of flags.header) {
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:([\t\x20-\x7e\x80-\xff]*)$/.exec(line) ?? []
    // The line may hold a secret, so it is not repeated.
    if (!name || value === undefined) throw new UsageError('--header must be written as "Name: value", on one line.')
    headers.append(name, value)
  }
  return { headers: Object.fromEntries(headers), render, timeout, retries, retryDelay }
}

/** For `catch`: an option that came from a flag and is refused is wrong usage. */
export function asUsage(error: unknown): never {
  if (!(error instanceof PagetwinError && error.code === 'options')) throw error
  throw new UsageError(error.message.replace('The option ', '--'))
}
