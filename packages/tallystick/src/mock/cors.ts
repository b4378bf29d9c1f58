// jsdom's XMLHttpRequest enforces CORS, and MSW intercepts below it. In a browser the mock never sees an `origin`.

export function isPreflight({ method, headers }: Request): boolean {
  return method === 'OPTIONS' && headers.has('origin') && headers.has('access-control-request-method')
}

/** Allows whatever was asked for: the request that follows is the one that a fixture judges. */
export function answerPreflight(request: Request): Response {
  const headers = new Headers()
  for (const [asked, allowed] of [
    ['method', 'methods'],
    ['headers', 'headers'],
  ]) {
    headers.set(
      `access-control-allow-${allowed}`,
      request.headers.get(`access-control-request-${asked}`) ?? '',
    )
  }
  return allowOrigin(request, new Response(null, { status: 204, headers }))
}

/** Lets a page on another origin read the response, unless the fixture has its own say on that. */
export function allowOrigin(request: Request, response: Response): Response {
  const origin = request.headers.get('origin')
  const { headers } = response
  if (origin === null || origin === new URL(request.url).origin) return response
  const names: string[] = []
  headers.forEach((_, name) => void names.push(name))
  const grants = { 'allow-origin': origin, 'allow-credentials': 'true', 'expose-headers': names.join(', ') }
  for (const [name, value] of Object.entries(grants)) {
    if (!headers.has(`access-control-${name}`)) headers.set(`access-control-${name}`, value)
  }
  return response
}
