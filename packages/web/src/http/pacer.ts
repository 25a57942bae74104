import { setTimeout as sleep } from 'node:timers/promises'
import { MAX_MS } from '../check-options.ts'

/** Spaces out the requests to one server. */
export class Pacer {
  /** The least time between two requests, in milliseconds. */
  gap = 0
  private lastUse = Number.NEGATIVE_INFINITY
  private heldUntil = 0

  /** Lets no request start for a while, as `Retry-After` asks. */
  hold(delay: number): void {
    this.heldUntil = Math.max(this.heldUntil, performance.now() + delay)
  }

  /** Resolves when the next request may start. */
  async turn(signal?: AbortSignal): Promise<void> {
    for (let left = this.left(); left > 0; left = this.left()) await wait(left, signal)
    this.use()
  }

  /** Notes that a request starts or ends. */
  use(): void {
    this.lastUse = performance.now()
  }

  private left(): number {
    return Math.max(this.lastUse + this.gap, this.heldUntil) - performance.now()
  }
}

export async function wait(delay: number, signal?: AbortSignal): Promise<void> {
  await sleep(Math.min(Math.ceil(delay), MAX_MS), undefined, { signal }).catch(() => signal?.throwIfAborted())
}
