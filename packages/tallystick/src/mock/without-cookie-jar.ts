/**
 * Outside a browser, MSW 2 stores the cookies that an `HttpResponse` sets and adds them to every later request, in later
 * tests too, so a client that sends none would pass. It leaves those of a plain `Response` alone.
 */
export function withoutCookieJar(response: Response): Response {
  const isStored = response.headers.has('set-cookie') && globalThis.navigator?.serviceWorker === undefined
  return isStored ? new Response(response.body, response) : response
}
