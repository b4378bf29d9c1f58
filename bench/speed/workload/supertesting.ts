import request from 'supertest'
import { expect } from 'vitest'
import type { Work } from '../contestant.ts'
import { interactions, pathOf } from './interactions.ts'
import { libraryApp, type Reach } from './library-app.ts'

export async function supertesting(size: number, reach: Reach): Promise<Work> {
  const fixtures = interactions(size)
  const { app, takeCount } = libraryApp(size)
  const target = await reach(app)
  return {
    expected: size,
    async run() {
      for (const fixture of fixtures) {
        const response = await request(target).post(pathOf(fixture)).send(fixture.req).expect(fixture.status)
        expect(response.body).toMatchObject(fixture.res)
      }
      return takeCount()
    },
  }
}
