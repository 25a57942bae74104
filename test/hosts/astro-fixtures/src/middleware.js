export async function onRequest(_context, next) {
  const response = await next()
  if (!response.headers.get('content-type')?.startsWith('text/html')) return response
  return new Response((await response.text()).replaceAll('%VERSION%', '2.0'), response)
}
