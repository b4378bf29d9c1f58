import { randomUUID } from 'node:crypto'
import { signUpFixture } from '@repo/fixtures'

/** Signs a new user up, as a page at `from` would. */
export async function signUp(origin: string, from = origin) {
  const email = `${randomUUID()}@example.com`
  const response = await fetch(`${origin}/api/auth/sign-up/email`, {
    method: 'POST',
    headers: { origin: from, 'content-type': 'application/json' },
    body: JSON.stringify({ ...signUpFixture.req, email }),
  })
  const cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? ''
  return { status: response.status, email, cookie }
}

/** The session that a cookie stands for, or null. */
export async function getSession(origin: string, cookie: string) {
  const response = await fetch(`${origin}/api/auth/get-session`, { headers: { cookie } })
  return response.json()
}
