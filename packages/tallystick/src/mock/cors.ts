// jsdom's XMLHttpRequest enforces CORS, and MSW intercepts below it. In a browser the mock never sees an `origin`.

export function isPreflight({ method, headers }: { method: string; headers: Pick<Headers, 'has'> }): boolean {
  return method === 'OPTIONS' && headers.has('origin') && headers.has('access-control-request-method')
}

/** Allows whatever was asked for: the request that follows is the one that is compared with a fixture. */
export function preflightGrants(header: (name: string) => string | null | undefined): Record<string, string> {
  return {
    'access-control-allow-methods': header('access-control-request-method') ?? '',
    'access-control-allow-headers': header('access-control-request-headers') ?? '',
  }
}

/** Lets an origin send credentials, and read the headers that are named. */
export function originGrants(origin: string, names: readonly string[]): Record<string, string> {
  return {
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': names.join(', '),
  }
}

export function answerPreflight(request: Request): Response {
  const headers = preflightGrants((name) => request.headers.get(name))
  return allowOrigin(request, new Response(null, { status: 204, headers }))
}

/** Lets a page on another origin read the response, unless the fixture sets those headers itself. */
export function allowOrigin(request: Request, response: Response): Response {
  const origin = request.headers.get('origin')
  const { headers } = response
  if (origin === null || origin === new URL(request.url).origin) return response
  const names: string[] = []
  headers.forEach((_, name) => void names.push(name))
  for (const [name, value] of Object.entries(originGrants(origin, names))) {
    if (!headers.has(name)) headers.set(name, value)
  }
  return response
}
