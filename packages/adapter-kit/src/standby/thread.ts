import { setImmediate } from 'node:timers/promises'
import { type MessagePort, parentPort, SHARE_ENV, Worker, workerData } from 'node:worker_threads'
import {
  type ErrorCode,
  generate,
  type Hooks,
  type Options,
  PagetwinError,
  type Report,
  type Site,
} from '@pagetwin/core'
import { copyButtonScript } from '../copy-button/script.ts'
import { openHeadStart } from './head-start.ts'
import { rehearse } from './rehearse.ts'

export interface Job {
  site: Site
  options: Options
}

export interface RenderedPage {
  html: string | Uint8Array
}

/** A class does not survive the way to another thread, so a `PagetwinError` travels as its fields. */
export type Answer =
  | { report: Report }
  | { fault: { code: ErrorCode; message: string; cause?: unknown; report?: Report } }
  | { error: unknown }

const ROLE = 'pagetwin standby'
/** More rounds gain little. */
const ROUNDS = 8

/** Runs this same file in a new thread. Its first message says that it is ready, and each later one is an `Answer`. */
export const startThread = ({ selectors }: Options): Worker =>
  new Worker(new URL(import.meta.url), { workerData: { role: ROLE, selectors }, env: SHARE_ENV })

async function serve(port: MessagePort): Promise<void> {
  const headStart = openHeadStart(workerData.selectors)
  let hasWork = false
  port.on('message', async (message: Job | RenderedPage) => {
    hasWork = true
    if ('html' in message) headStart.add(message.html)
    else port.postMessage(await answer(message, headStart.end()))
  })
  await rehearse()
  port.postMessage('ready')
  for (let round = 1; round < ROUNDS; round++) {
    await setImmediate()
    if (hasWork) return
    await rehearse()
  }
}

async function answer({ site, options }: Job, early: Hooks['early']): Promise<Answer> {
  try {
    const pageScript = (locales: Parameters<typeof copyButtonScript>[0]) =>
      copyButtonScript(locales, options.copyButton)
    return { report: await generate(site, options, { pageScript, early }) }
  } catch (error) {
    if (!(error instanceof PagetwinError)) return { error }
    const { code, message, cause, report } = error
    return { fault: { code, message, cause, report } }
  }
}

if (workerData?.role === ROLE && parentPort) void serve(parentPort)
