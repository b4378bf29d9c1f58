import request from 'supertest'

export type Client = ReturnType<typeof createClient>

/** Calls the API as one of its own pages would: it keeps cookies, and sends the `Origin` that auth checks. */
export function createClient({ origin }: { origin: string }) {
  return request.agent(origin).set('origin', origin)
}
