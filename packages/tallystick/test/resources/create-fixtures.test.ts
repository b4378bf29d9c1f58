import { expect, test } from 'vitest'
import { openScope } from '../../src/resources/scope.ts'
import { createFixtures, defineFixture } from '../../src/resources.ts'

function recorder() {
  const log: string[] = []
  const resource = (name: string, needs: string[] = [], fails?: 'setup' | 'cleanup') =>
    defineFixture(needs as never[], async (given, params) => {
      await Promise.resolve()
      if (fails === 'setup') throw new Error(`${name} would not start`)
      log.push(`+${name}`)
      async function cleanup() {
        log.push(`-${name}`)
        if (fails === 'cleanup') throw new Error(`${name} would not stop`)
      }
      return { value: { name, given, params }, cleanup }
    })
  return { log, resource }
}

test('sets up only what is needed, once each, and cleans up in reverse', async () => {
  const { log, resource } = recorder()
  const registry = {
    client: resource('client', ['db', 'logger']),
    db: resource('db', ['env']),
    logger: resource('logger', ['env']),
    env: resource('env'),
    mail: resource('mail'),
  }
  const { setup, get, teardown } = createFixtures(registry, ['client'])
  await Promise.all([setup(), setup()])
  expect(Object.keys(get())).toEqual(['client'])
  expect(Object.keys(get().client.given)).toEqual(['db', 'logger'])
  await Promise.all([teardown(), teardown()])
  expect(log).toEqual(['+env', '+db', '+logger', '+client', '-client', '-logger', '-db', '-env'])
})

test('get() works only between set-up and teardown, and each round is fresh', async () => {
  const fixtures = createFixtures({ list: defineFixture([], () => ({ value: [] })) }, ['list'])
  expect(fixtures.get).toThrow('Await setup()')
  await fixtures.setup()
  const { list } = fixtures.get()
  await fixtures.teardown()
  expect(fixtures.get).toThrow('Await setup()')
  await fixtures.setup()
  expect(fixtures.get().list).not.toBe(list)
})

test('a teardown waits for a set-up that is still running', async () => {
  const { log, resource } = recorder()
  const fixtures = createFixtures({ a: resource('a'), b: resource('b') }, ['a', 'b'])
  await Promise.all([fixtures.setup(), fixtures.teardown()])
  expect(log).toEqual(['+a', '+b', '-b', '-a'])
})

test('a failed set-up cleans up, and every error is reported', async () => {
  const { log, resource } = recorder()
  const registry = { a: resource('a'), b: resource('b', ['a'], 'cleanup'), c: resource('c', ['b'], 'setup') }
  const fixtures = createFixtures(registry, ['c'])
  await expect(fixtures.setup()).rejects.toMatchObject({
    message: '2 errors in resources:\n  - c would not start\n  - b would not stop',
    errors: [new Error('c would not start'), new Error('b would not stop')],
  })
  await fixtures.teardown()
  expect(log).toEqual(['+a', '+b', '-b', '-a'])
})

test('a failed clean-up does not stop the others', async () => {
  const { log, resource } = recorder()
  const fixtures = createFixtures({ a: resource('a'), b: resource('b', ['a'], 'cleanup') }, ['b'])
  await fixtures.setup()
  await expect(fixtures.teardown()).rejects.toThrow(new Error('b would not stop'))
  expect(log).toEqual(['+a', '+b', '-b', '-a'])
})

test.for([
  ['b', 'in a cycle: b -> c -> b.'],
  ['c', 'in a cycle: b -> c -> c.'],
  ['ghost', 'Unknown resource "ghost" (b -> c -> ghost). The registry has: a, b, c.'],
  ['toString', 'Unknown resource "toString"'],
] as const)('needing %s names the chain before anything is set up', async ([need, message]) => {
  const { log, resource } = recorder()
  const fixtures = createFixtures({ a: resource('a'), b: resource('b', ['c']), c: resource('c', [need]) }, [
    'a',
    'b',
  ])
  await expect(fixtures.setup()).rejects.toThrow(message)
  expect(log).toEqual([])
})

test('misuse gets a sentence', async () => {
  expect(() => defineFixture((() => ({})) as never, undefined as never)).toThrow('takes a list of names')
  const bare = defineFixture([], () => 42 as never)
  await expect(createFixtures({ bare }, ['bare']).setup()).rejects.toThrow('"bare" must return { value }')
  await expect(openScope({ plain: {} as never }).acquire('plain')).rejects.toThrow(
    '"plain" is not a resource',
  )
})

test('a scope makes one instance for equal params, and dependents get the latest', async () => {
  const { log, resource } = recorder()
  const scope = openScope({ user: resource('user'), doc: resource('doc', ['user']) })
  const admin = await scope.acquire('user', { role: 'admin', age: 1 })
  expect(await scope.acquire('user', { age: 1, role: 'admin' })).toBe(admin)
  const guest = await scope.acquire('user', { role: 'guest' })
  expect(guest).toMatchObject({ params: { role: 'guest' } })
  expect(await scope.acquire('doc')).toEqual({ name: 'doc', given: { user: guest }, params: {} })
  await scope.close()
  expect(log).toEqual(['+user', '+user', '+doc', '-doc', '-user', '-user'])
  await expect(scope.acquire('user')).rejects.toThrow('torn down')
})
