import { defineFixture } from 'tallystick/resources'
import { type Account, buildAccount } from '../builders/build-account.ts'
import type { Client } from '../support/create-client.ts'

/** Someone else has signed up. They use a client of their own, so the caller stays who they were. */
export const account = defineFixture(
  ['client'],
  async ({ client }: { client: Client }, values: Partial<Account>) => {
    const account = buildAccount(values)
    await client.post('/api/auth/sign-up/email').send(account).expect(200)
    return { value: account }
  },
)
