import { availableParallelism } from 'node:os'
import type { Worker } from 'node:worker_threads'
import { type Options, PagetwinError, type Report, type Site } from '@pagetwin/core'
import { isPlainData } from './plain-data.ts'
import type { Answer, Job, RenderedPage } from './thread.ts'

// Up to half of a small site's time goes to code that runs for the first time. A host leaves a core idle while it works,
// so a thread warms the code up there, reads pages as the host renders them, and then takes the run. Whatever it cannot
// take runs on the host's thread.

let isStarted = false
/** The thread, while it is ready and has no job. */
let idle: Worker | undefined

/** `render` and `describe` use the network, which the site's config may have set up on its own thread. */
const suitsThread = (options: Options): boolean => !options.render && !options.describe && isPlainData(options)

/** Call it when a host starts to build. It returns at once, and never keeps the process alive. */
export function startStandby(options: Options): void {
  if (isStarted || availableParallelism() < 2 || !suitsThread(options)) return
  isStarted = true
  start(options).catch(() => {
    // Threads are forbidden here, or a bundler has moved the thread's file.
  })
}

async function start(options: Options): Promise<void> {
  const thread = (await import('./thread.ts')).startThread(options)
  // Its exit follows, and a job that is under way hears of both.
  thread.on('error', () => {})
  thread.on('exit', () => {
    idle = undefined
  })
  thread.once('message', () => {
    idle = thread
  })
  thread.unref()
}

/** Call it with each page that the host has rendered. One that is changed after this is read again, from its file. */
export function showStandby(html: unknown): void {
  if (typeof html === 'string' || html instanceof Uint8Array) idle?.postMessage({ html } satisfies RenderedPage)
}

/** Runs `generate` on the warm thread. It gives nothing if there is none, or if the site cannot be sent to it. */
export async function generateOnStandby(site: Site, options: Options): Promise<Report | undefined> {
  const thread = idle
  if (!thread || !suitsThread(options) || !isPlainData(site)) return undefined
  idle = undefined
  const answer = await ask(thread, { site, options })
  idle = thread
  if ('report' in answer) return answer.report
  throw 'fault' in answer ? new PagetwinError(answer.fault.code, answer.fault.message, answer.fault) : answer.error
}

/** A run that was cut off still holds the folder's lock, so it is not tried again on the host's thread. */
function ask(thread: Worker, job: Job): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const fail = (cause: Error | number): void => {
      const reason = typeof cause === 'number' ? `exit code ${cause}` : cause.message
      reject(
        new PagetwinError('write', `The thread that writes to ${job.site.outDir} stopped (${reason}). Build again.`),
      )
    }
    thread.on('error', fail).on('exit', fail)
    thread.once('message', (answer: Answer) => {
      thread.off('error', fail).off('exit', fail).unref()
      resolve(answer)
    })
    thread.ref()
    thread.postMessage(job)
  })
}
