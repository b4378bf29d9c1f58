import { join } from 'node:path'
import { PactV3, Verifier } from '@pact-foundation/pact'
import { rethrowFromMock, rethrowFromVerifier } from '../../../setups/pact/rethrow.ts'
import { listen } from '../../../system/listen.ts'
import { createApi } from '../api.ts'
import { type ClientTest, clientTests } from '../client-tests.ts'
import { csrf, orders } from '../examples.ts'
import { createStore } from '../store.ts'
import { interactions, me } from './interactions.ts'

/** Verifies the pact that the consumer tests of the sample in `dir` wrote. */
export function verify(dir: string): Promise<void> {
  const store = createStore()
  return listen(createApi(store), (providerBaseUrl) =>
    new Verifier({
      provider: 'api',
      providerBaseUrl,
      pactUrls: [join(dir, 'client-api.json')],
      logLevel: 'error',
      // The browser sends the cookie, so the client's tests never see it.
      customProviderHeaders: { cookie: 'sid=example' },
      stateHandlers: {
        'a session': {
          setup: async () => void store.sessions.set('example', csrf),
          teardown: async () => void store.loans.splice(0),
        },
        'a plan': { setup: async (parameters) => void Object.assign(store.member, parameters) },
        'a loan': { setup: async () => void store.loans.push(orders.print) },
      },
    })
      .verifyProvider()
      .catch(rethrowFromVerifier),
  )
}

export async function run(dir: string): Promise<void> {
  for (const name of Object.keys(interactions) as ClientTest[]) {
    await new PactV3({ consumer: 'client', provider: 'api', dir, logLevel: 'error' })
      .addInteraction(interactions[name])
      .executeTest(({ url }) => clientTests(url, me)[name]())
      .catch(rethrowFromMock)
  }
  await verify(dir)
}
