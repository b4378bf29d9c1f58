import assert from 'node:assert/strict'
import { provider } from 'tallystick/supertest'
import type { Work } from '../contestant.ts'
import { interaction, interactions } from './interactions.ts'
import { libraryApp, type Reach } from './library-app.ts'

export async function verifying(size: number, reach: Reach): Promise<Work> {
  const fixtures = interactions(size)
  const { app, takeCount } = libraryApp(size)
  const api = provider(await reach(app))
  return {
    expected: size,
    async run() {
      for (const fixture of fixtures) await api.verify(fixture)
      return takeCount()
    },
    async check() {
      await assert.rejects(api.verify({ ...interaction(0), res: interaction(1).res }), /res\.book\.title/)
      takeCount()
    },
  }
}
