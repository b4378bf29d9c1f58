import { expect, expectTypeOf, test } from 'vitest'
import { createFixtures, defineFixture } from '../../src/resources.ts'

const env = defineFixture([], () => ({ value: { port: 80 } }))
const url = defineFixture(['env'], async ({ env }: { env: { port: number } }) => ({ value: `:${env.port}` }))

test('get() is typed by what was asked for', async () => {
  const fixtures = createFixtures({ env, url }, ['url'])
  await fixtures.setup()
  expectTypeOf(fixtures.get()).toEqualTypeOf<{ url: string }>()
  expect(fixtures.get()).toEqual({ url: ':80' })
})

test('a set-up sees only what it declared', () => {
  defineFixture(['env'], (needs) => {
    expectTypeOf<keyof typeof needs>().toEqualTypeOf<'env'>()
    return { value: needs.env }
  })
  // @ts-expect-error: db is not declared
  defineFixture(['env'], ({ db }: { env: unknown; db: string }) => ({ value: db }))
  // @ts-expect-error: db is not declared
  defineFixture([], ({ db }: { db: string }) => ({ value: db }))
})

test('the registry must give each resource what it needs', () => {
  const wrongEnv = defineFixture([], () => ({ value: { port: '80' } }))
  const loose = defineFixture(['env'], ({ env }) => ({ value: env }))
  expectTypeOf(createFixtures({ env, loose }, ['loose', 'env']).get).returns.toEqualTypeOf<{
    loose: unknown
    env: { port: number }
  }>()
  // @ts-expect-error: env is missing
  createFixtures({ url }, ['url'])
  // @ts-expect-error: env is missing
  createFixtures({ loose }, ['loose'])
  // @ts-expect-error: port is no number
  createFixtures({ env: wrongEnv, url }, ['url'])
  // @ts-expect-error: no such resource
  createFixtures({ env }, ['db'])
})
