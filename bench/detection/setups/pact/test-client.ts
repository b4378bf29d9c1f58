import { PactV3 } from '@pact-foundation/pact'
import type { System } from '../../setup.ts'
import { clientTests } from '../client-tests.ts'
import { eachClientTest } from '../each-client-test.ts'
import { interactions } from './interactions.ts'
import { pactDir } from './pact-dir.ts'
import { rethrowFromMock } from './rethrow.ts'

export const testClient = (system: System): Promise<void> =>
  eachClientTest(interactions, async (name, expected) => {
    const pact = new PactV3({ consumer: 'client', provider: 'api', dir: pactDir, logLevel: 'error' })
    for (const interaction of expected) pact.addInteraction(interaction)
    await pact.executeTest(({ url }) => clientTests(system, url)[name]()).catch(rethrowFromMock)
  })
