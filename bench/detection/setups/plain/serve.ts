import { isDeepStrictEqual } from 'node:util'
import { HttpResponse, type HttpResponseResolver } from 'msw'

/** Serves `res`, with what the server makes up, to a request whose body is `req`. */
export function serve(
  { req, res }: { req?: object; res?: object },
  { extra, ...init }: { extra?: object; status?: number; headers?: Record<string, string> } = {},
): HttpResponseResolver {
  return async ({ request }) => {
    if (req && !isDeepStrictEqual(await request.json(), req)) return new HttpResponse(null, { status: 400 })
    return res ? HttpResponse.json({ ...res, ...extra }, init) : new HttpResponse(null, init)
  }
}
