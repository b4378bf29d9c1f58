import { defineFixture } from 'tallystick/resources'
import { createClient } from '../support/create-client.ts'

export const client = defineFixture(['server'], ({ server }: { server: { origin: string } }) => ({
  value: createClient(server),
}))
