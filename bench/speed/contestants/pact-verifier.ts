import { join } from 'node:path'
import { Verifier } from '@pact-foundation/pact'
import type { Prepare } from '../contestant.ts'
import { callPactMock } from '../workload/call-pact-mock.ts'
import { interactions } from '../workload/interactions.ts'
import { libraryApp } from '../workload/library-app.ts'
import { listen } from '../workload/listen.ts'
import { scratchFolder } from '../workload/scratch-folder.ts'

/** Its best case: one run for all interactions, with the pact on disk and the API already listening. */
export const prepare: Prepare = async (size) => {
  const [fixtures, folder] = [interactions(size), scratchFolder('pact-verifier')]
  for (const fixture of fixtures) await callPactMock(fixture, folder)
  const { app, takeCount } = libraryApp(size)
  const providerBaseUrl = await listen(app)
  return {
    expected: size,
    async run() {
      await new Verifier({
        provider: 'api',
        providerBaseUrl,
        pactUrls: [join(folder, 'web-api.json')],
        logLevel: 'error',
      }).verifyProvider()
      return takeCount()
    },
  }
}
