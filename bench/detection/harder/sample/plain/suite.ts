import { http } from 'msw'
import request from 'supertest'
import { check } from '../../../setups/plain/check.ts'
import { serve } from '../../../setups/plain/serve.ts'
import { withMsw } from '../../../setups/with-msw.ts'
import { listen } from '../../../system/listen.ts'
import { createApi } from '../api.ts'
import { type ClientTest, clientTests } from '../client-tests.ts'
import { csrf } from '../examples.ts'
import { createStore } from '../store.ts'
import * as fixtures from './fixtures.ts'

const handlers = {
  'signs in': http.post('*/auth/sessions', serve({ ...fixtures.signIn, res: { csrf } })),
  'shows the name': http.get('*/me', serve(fixtures.me)),
  'lets an active member borrow': http.get('*/me', serve(fixtures.me)),
  'gives a team more loans': http.get('*/me', serve(fixtures.teamMember)),
  'borrows in print': http.post('*/loans', serve(fixtures.borrowPrint, { status: 201 })),
  'borrows an e-book, with no note': http.post('*/loans', serve(fixtures.borrowEbook, { status: 201 })),
  'borrows an audiobook': http.post('*/loans', serve(fixtures.borrowAudio, { status: 201 })),
  'lists the loans': http.get('*/loans', serve(fixtures.shelf, { headers: { 'x-total-count': '1' } })),
}

export async function run(): Promise<void> {
  for (const name of Object.keys(handlers) as ClientTest[])
    await withMsw([handlers[name]], (url) => clientTests(url, fixtures.me)[name]())

  const store = createStore()
  await listen(createApi(store), async (url) => {
    const member = request.agent(url)
    const session = await check(member.post('/auth/sessions'), 200, fixtures.signIn)
    member.set('x-csrf-token', session.csrf)
    await check(member.get('/me'), 200, fixtures.me)
    store.member.plan = 'team'
    await check(member.get('/me'), 200, fixtures.teamMember)
    await check(member.post('/loans'), 201, fixtures.borrowPrint)
    await check(member.get('/loans'), 200, fixtures.shelf)
    await check(member.post('/loans'), 201, fixtures.borrowEbook)
    await check(member.post('/loans'), 201, fixtures.borrowAudio)
  })
}
