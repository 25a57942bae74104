/** A page that cannot be converted. The message gives the cause; the caller knows the page's name. */
export class PageError extends Error {
  override name = 'PageError'
}

/** A user's handler or plugin threw, or a selector of theirs does not parse. */
export class CallbackError extends Error {
  override name = 'CallbackError'
  /** The option that holds the code, such as `handlers['.card']`. */
  readonly option: string

  constructor(option: string, cause: unknown) {
    super(`${option} failed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause })
    this.option = option
  }
}
