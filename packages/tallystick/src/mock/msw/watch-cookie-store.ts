import * as msw from 'msw'

type Run = (this: msw.RequestHandler, args: { request: Request }) => Promise<{ response?: Response } | null>

/**
 * MSW 2 stores the cookies that a project's own handlers set, and adds them to every later request. Its store is
 * private, so this notes each such reply. Returns the way to stop, and to play them again with their cookies expired.
 */
export function watchCookieStore(): () => Promise<void> {
  const handleRequest = Reflect.get<object, string>(msw, 'handleRequest')
  // MSW 3 has no such function, and no store in Node.
  if (handleRequest === undefined) return async () => {}
  const replies: { url: string; cookies: string }[] = []
  const handlers = msw.RequestHandler.prototype as unknown as { run: Run }
  const { run } = handlers
  handlers.run = async function (args) {
    const result = await run.call(this, args)
    const cookies = result?.response && cookiesOf(result.response)
    if (cookies) replies.push({ url: args.request.url, cookies })
    return result
  }
  return async () => {
    handlers.run = run
    for (const { url, cookies } of replies) {
      const headers = cookies.split(/,(?=[^;,]*=)/).map((line) => ['set-cookie', `${line}; Max-Age=0`])
      const expire = msw.http.all(/(?:)/, () => new msw.HttpResponse(null, { headers } as ResponseInit))
      await handleRequest(new Request(url, { credentials: 'include' }), '', [expire], {}, { emit() {} })
    }
  }
}

/** happy-dom's `Response` deletes the header, but MSW keeps a copy. */
function cookiesOf(response: Response): string | null {
  const copy = Object.getOwnPropertySymbols(response).find(({ description }) => description === 'kSetCookie')
  return copy ? Reflect.get(response, copy) : response.headers.get('set-cookie')
}
