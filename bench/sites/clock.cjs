// Prints, as the build ends, how long at least one of a plugin's hooks was running.
globalThis.hookSpans ??= []
const spans = globalThis.hookSpans

if (!globalThis.printsHookTime) {
  globalThis.printsHookTime = true
  process.on('exit', () => {
    let total = 0
    let reached = 0
    for (const { start, end = start } of spans) {
      total += Math.max(0, end - Math.max(start, reached))
      reached = Math.max(reached, end)
    }
    if (spans.length) console.log(`PLUGIN_MS ${total}`)
  })
}

/** Times the functions of `hooks`, or those that are named. */
exports.clocked = (hooks, names = Object.keys(hooks)) => {
  for (const name of names) {
    const [owner, key] = hooks[name]?.handler ? [hooks[name], 'handler'] : [hooks, name]
    const original = owner[key]
    if (typeof original !== 'function') continue
    owner[key] = new Proxy(original, {
      apply(...call) {
        const span = { start: performance.now() }
        const close = () => Object.assign(span, { end: performance.now() })
        spans.push(span)
        const result = Reflect.apply(...call)
        close()
        return result?.finally?.(close) ?? result
      },
    })
  }
  return hooks
}
