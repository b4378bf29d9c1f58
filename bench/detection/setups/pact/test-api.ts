import { join } from 'node:path'
import { Verifier } from '@pact-foundation/pact'
import type { System } from '../../setup.ts'
import { listen } from '../../system/listen.ts'
import { createStore } from '../../system/store.ts'
import { madeUp, token } from '../examples.ts'
import { seedTask } from '../seed-task.ts'
import { pactDir } from './pact-dir.ts'
import { rethrowFromVerifier } from './rethrow.ts'

export function testApi({ createApi }: System): Promise<void> {
  const store = createStore()
  return listen(createApi(store), (providerBaseUrl) =>
    new Verifier({
      provider: 'api',
      providerBaseUrl,
      pactUrls: [join(pactDir, 'client-api.json')],
      logLevel: 'error',
      stateHandlers: {
        'a session': {
          setup: async () => void store.tokens.add(token),
          teardown: async () => store.tasks.clear(),
        },
        'an open task': { setup: async () => seedTask(store, { id: madeUp.id, done: false }) },
        'a finished task': { setup: async () => seedTask(store, { id: 'task_finished', done: true }) },
      },
    })
      .verifyProvider()
      .catch(rethrowFromVerifier),
  )
}
