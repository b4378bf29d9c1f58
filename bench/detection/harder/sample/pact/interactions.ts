import { MatchersV3, type V3Interaction } from '@pact-foundation/pact'
import type { Order } from '../client.ts'
import type { ClientTest } from '../client-tests.ts'
import { csrf, email, orders } from '../examples.ts'

const { date, eachLike, regex, string } = MatchersV3

const json = { 'content-type': 'application/json' }
const signedIn = { description: 'a session' }

export const me = { res: { name: 'Ada', status: 'active', plan: 'free' } }

const profile = (uponReceiving: string, plan: string): V3Interaction => ({
  states: [signedIn, { description: 'a plan', parameters: { plan } }],
  uponReceiving,
  withRequest: { method: 'GET', path: '/me' },
  willRespondWith: { status: 200, body: { ...me.res, plan } },
})

const borrow = (order: Order): V3Interaction => ({
  states: [signedIn],
  uponReceiving: `an order for ${order.format}`,
  withRequest: { method: 'POST', path: '/loans', headers: { ...json, 'x-csrf-token': csrf }, body: order },
  willRespondWith: { status: 201 },
})

export const interactions: Record<ClientTest, V3Interaction> = {
  'signs in': {
    uponReceiving: 'a sign-in',
    withRequest: { method: 'POST', path: '/auth/sessions', headers: json, body: { email } },
    willRespondWith: {
      status: 200,
      headers: { 'set-cookie': regex('^sid=[\\w-]+; Path=/; HttpOnly$', 'sid=example; Path=/; HttpOnly') },
      body: { csrf: string(csrf) },
    },
  },
  'shows the name': profile('a request for a name', 'free'),
  'lets an active member borrow': profile('a request for a status', 'free'),
  'gives a team more loans': profile('a request from a team', 'team'),
  'borrows in print': borrow(orders.print),
  'borrows an e-book, with no note': borrow(orders.ebook),
  'borrows an audiobook': borrow(orders.audio),
  'lists the loans': {
    states: [signedIn, { description: 'a loan' }],
    uponReceiving: 'a request for the loans',
    withRequest: { method: 'GET', path: '/loans' },
    willRespondWith: {
      status: 200,
      headers: { 'x-total-count': '1' },
      body: { loans: eachLike({ authors: eachLike('Jane Austen'), due: date('yyyy-MM-dd', '2030-01-15') }) },
    },
  },
}
