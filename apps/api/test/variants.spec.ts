import * as fixtures from '@repo/fixtures'
import { variants } from 'tallystick'
import { test } from './contexts/auth.ts'

// Whatever a rule lets a client send is tried here as soon as the rule is written.
for (const [name, fixture] of Object.entries(fixtures)) {
  test.for(variants(fixture, 'req'))(`the API accepts ${name} with %s`, async (variant, { api }) => {
    await api.verify(fixture, { variant })
  })
}
