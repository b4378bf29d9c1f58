import { CookieJar } from 'tough-cookie'
import { expect } from 'vitest'
import { listen } from '../../system/listen.ts'
import { createApi } from './api.ts'
import { createClient } from './client.ts'
import { email, orders } from './examples.ts'
import { createStore } from './store.ts'

/** A `fetch` that keeps and sends cookies as a browser does. */
function browserFetch(): typeof fetch {
  const jar = new CookieJar()
  return async (input, init) => {
    const request = new Request(input, init)
    request.headers.set('cookie', await jar.getCookieString(request.url))
    const response = await fetch(request)
    for (const cookie of response.headers.getSetCookie())
      await jar.setCookie(cookie, request.url, { ignoreError: true })
    return response
  }
}

/** The real client against the real API. It meets data that no set-up's tests do, as production would. */
export function run(): Promise<void> {
  const store = createStore()
  return listen(createApi(store), async (url) => {
    const send = browserFetch()
    const client = createClient(url, await createClient(url, undefined, send).signIn(email), send)
    const profile = { name: 'Ada', mayBorrow: true, limit: 2, picture: '/blank.png' }
    await expect(client.profile()).resolves.toEqual(profile)
    store.member.plan = 'team'
    await expect(client.profile()).resolves.toEqual({ ...profile, limit: 10 })
    store.member.isOnTrial = true
    await expect(client.profile()).resolves.toEqual({ ...profile, limit: 10 })

    const wordy = { title: 'Beowulf', format: 'print', note: 'Any translation will do, if it is in verse.' }
    for (const order of [...Object.values(orders), wordy])
      await expect(client.borrow(order)).resolves.toBeUndefined()
    await expect(client.shelf()).resolves.toEqual({
      lines: [...Array(3).fill('JANE AUSTEN, until 01-15'), 'ANONYMOUS, until 01-15'],
      total: 4,
    })
  })
}
