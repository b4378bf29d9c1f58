import * as fixtures from '@repo/fixtures'
import { test } from './contexts/auth.ts'

// A new fixture is verified here as soon as it is exported.
test.for(Object.entries(fixtures))('the API honours %s', async ([, fixture], { api }) => {
  await api.verify(fixture)
})
