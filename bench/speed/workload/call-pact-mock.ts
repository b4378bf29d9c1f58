import { MatchersV3, PactV3 } from '@pact-foundation/pact'
import { callApi } from './call-api.ts'
import { type Interaction, pathOf } from './interactions.ts'

/**
 * Has Pact's mock answer one request, and write the pact into `dir`. A mock server for each interaction is its
 * cheapest use, since a server compares each request in full with all the interactions that it holds.
 */
export async function callPactMock(fixture: Interaction, dir: string): Promise<number> {
  const { route, req, status, res, generated } = fixture
  const pact = new PactV3({ consumer: 'web', provider: 'api', dir, logLevel: 'error' }).addInteraction({
    uponReceiving: route,
    withRequest: { method: 'POST', path: pathOf(fixture), body: req },
    willRespondWith: { status, body: { ...res, id: MatchersV3.like(generated.id) } },
  })
  return (await pact.executeTest(({ url }) => callApi(url, [fixture]))) ?? 0
}
