/** Gives the value for a key, and calls `make` only if it is neither kept nor on its way. */
export type Cache<T> = (key: string, make: () => Promise<T>) => Promise<T>

export interface CacheLimits<T> {
  bytes: number
  seconds: number
  sizeOf?(value: T): number
}

/** Roughly what an entry costs besides its value. It bounds a flood of requests for pages that are not there. */
const OVERHEAD = 1024

/** A cache that drops what was used longest ago. It is bounded in bytes, as pages differ in size a thousandfold. */
export function createCache<T>(limits: CacheLimits<T>): Cache<T> {
  const kept = new Map<string, { value: T; bytes: number; expires: number }>()
  const pending = new Map<string, Promise<T>>()
  let held = 0

  function drop(key: string): void {
    held -= kept.get(key)?.bytes ?? 0
    kept.delete(key)
  }

  function keep(key: string, value: T): T {
    const bytes = OVERHEAD + key.length * 2 + (limits.sizeOf?.(value) ?? 0)
    if (bytes > limits.bytes || limits.seconds === 0) return value
    kept.set(key, { value, bytes, expires: Date.now() + limits.seconds * 1000 })
    held += bytes
    for (const oldest of kept.keys()) {
      if (held <= limits.bytes) break
      drop(oldest)
    }
    return value
  }

  return async (key, make) => {
    const entry = kept.get(key)
    if (entry && entry.expires > Date.now()) {
      kept.delete(key)
      kept.set(key, entry)
      return entry.value
    }
    drop(key)
    const making =
      pending.get(key) ??
      make()
        .then((value) => keep(key, value))
        .finally(() => pending.delete(key))
    pending.set(key, making)
    return making
  }
}

/** Keeps a single value, of any size, for a while. */
export function cacheOne<T>(seconds: number, make: () => Promise<T>): () => Promise<T> {
  const cache = createCache<T>({ bytes: Number.POSITIVE_INFINITY, seconds })
  return () => cache('', make)
}
