import { describe, expect, test } from 'vitest'
import { holesIn, team } from './team.ts'

const me = { route: 'GET /me', res: { name: 'Ada' } }
const verifiesMe = `test('api', () => provider(replying('/me', () => [200, { name: 'Ada' }])).verify(fixtures.me))`
const showsMe = `clientTest('page', async () => expect((await get('/me')).name).toBe('Ada'))`

describe('a full-stack package', () => {
  const fullStack = (body: string) =>
    team({
      fixtures: { me },
      config: { provider: '.', consumers: ['.'] },
      tests: { 'test/app.test.js': body },
    })

  test.for([{ flags: [] }, { flags: ['--isolate'] }])(
    'is credited for each role by the test that plays it $flags',
    async ({ flags }) => {
      const { code, json } = await fullStack(`${verifiesMe}\n${showsMe}`)('drift', '--json', ...flags)

      expect(json()).toMatchObject({ notes: [] })
      expect(holesIn(json())).toEqual({})
      expect(code).toBe(0)
    },
  )

  test("does not pass the API's catches off as the client's", async () => {
    const { code, json } = await fullStack(verifiesMe)('drift', '--json')

    expect(holesIn(json())).toEqual({
      'me route route': ['client-untested'],
      'me rename res.name': ['client-unused'],
    })
    expect(json().mutants[0].caughtAs).toEqual([{ side: 'my project', role: 'provider' }])
    expect(code).toBe(1)
  })

  test('credits neither role with a test that has none, and says so', async () => {
    const plain = `test('plain', () => expect({ name: 'Ada' }).toEqual(fixtures.me.res))`
    const { json } = await fullStack(plain)('drift', '--json')

    expect(holesIn(json())['me rename res.name']).toEqual(['api-unchecked', 'client-unused'])
    expect(json().notes).toEqual([expect.stringContaining('test/app.test.js were credited to neither')])
  })
})

test('a service is the API of one fixture and the client of another, in a single test', async () => {
  const run = team({
    fixtures: { me, account: { route: 'GET /account', res: { holder: 'Ada', iban: 'GB33' } } },
    config: { provider: ['gateway', 'bank'], consumers: ['web', 'gateway'] },
    tests: {
      'web/web.test.js': showsMe,
      'gateway/gateway.test.js': `const gateway = replying('/me', async () => [200, { name: (await get('/account')).holder }])
        clientTest('me', () => provider(gateway).verify(fixtures.me))`,
      'bank/bank.test.js': `const bank = replying('/account', () => [200, { holder: 'Ada', iban: 'GB33' }])
        test('account', () => provider(bank).verify(fixtures.account))`,
    },
  })

  const check = await run('check')
  expect(check.output).toMatch(/Fixture +Route +gateway \(API\) +bank +gateway \(client\) +web/)
  expect(check.output).toMatch(/account +GET \/account +· +✓ verified +✓ served +·/)
  expect(check.code).toBe(0)
  expect(holesIn((await run('drift', '--json')).json())).toEqual({
    'account rename res.iban': ['client-unused'],
  })
})
