const TRACKING = /^(utm_[^=]*|gclid|fbclid)(=|$)/i

/** Drops the parameters that only count clicks, in place. The others keep their spelling, which `searchParams` would not. */
export function withoutTracking(url: URL): URL {
  if (!url.search) return url
  const parameters = url.search.slice(1).split('&')
  const kept = parameters.filter((parameter) => !TRACKING.test(parameter))
  if (kept.length < parameters.length) url.search = kept.join('&')
  return url
}
