import { useMockApi } from 'tallystick/vitest'
import { test as base } from 'vitest'
import { type ClientTest, clientTests } from '../client-tests.ts'
import * as fixtures from './library.fixture.ts'

const test = base.extend({ api: useMockApi(fixtures) })
const tests = clientTests('http://localhost', fixtures.me)

const profiles: Partial<Record<ClientTest, Partial<typeof fixtures.me.res>>> = {
  'gives a team more loans': { plan: 'team' },
}

test.for(Object.keys(tests) as ClientTest[])('%s', async (name, { api }) => {
  if (profiles[name]) api.use(fixtures.me, { res: profiles[name] })
  await tests[name]()
})
