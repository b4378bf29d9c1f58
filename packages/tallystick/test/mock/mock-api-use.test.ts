import { describe, expect, test } from 'vitest'
import { mockApi } from '../../src/msw.ts'
import * as fixtures from './fixtures.ts'
import { bodyOf, register, send, start } from './mock-server.ts'

const { signUp, health, user } = fixtures

describe('use', () => {
  test('goes in front of the fixtures without removing them, the latest first', async () => {
    const mock = start()
    mock.use(signUp, { req: { name: 'Eve' }, error: 'taken' })
    mock.use(signUp, { req: { name: 'Eve' }, res: { user: { name: 'Eve', id: 'usr_2' } }, times: 1 })
    expect((await (await register({ name: 'Eve' })).json()).user).toEqual({
      name: 'Eve',
      verified: false,
      id: 'usr_2',
    })
    expect(await (await register({ name: 'Eve' })).json()).toEqual({ code: 'TAKEN' })
    expect((await register()).status).toBe(201)
    await mock.assert()
  })

  test('an overridden request path is exact, and undefined removes a key', async () => {
    const mock = start([])
    mock.use(user, { params: { id: '7' } })
    mock.use(signUp, { req: { email: undefined }, error: 'taken' })
    const responses = [await send('/users/7'), await send('/users/8'), await register({ email: undefined })]
    expect(responses.map(({ status }) => status)).toEqual([200, 500, 422])
  })

  test('with times, too few calls fail assert, and so does one too many that no fixture takes', async () => {
    const mock = start([])
    mock.use(health, { times: 2 })
    await send('/health')
    await expect(mock.assert()).rejects.toThrow('should have been called 2 times, but was called 1 time.')
    await send('/health')
    await mock.assert()
    await send('/health')
    await expect(mock.assert()).rejects.toThrow('called too often: GET /health was to answer 2 times.')
  })

  test.for([[[]], [['a', 'b', 'c']]])('a res override may make an array %j', async ([tags]) => {
    start().use(signUp, { res: { tags } })
    expect((await (await register()).json()).tags).toEqual(tags)
  })

  test('a res override may do what the rules allow, and change an error', async () => {
    const mock = start()
    const rules = { 'res.a': { nullable: true }, 'res.b': { optional: true } }
    mock.use({ route: 'GET /x', res: { a: 1, b: 2 }, rules }, { res: { a: null, b: undefined } })
    mock.use(signUp, { error: 'taken', res: { code: 'GONE' } })
    expect([await bodyOf('/x'), await (await register()).json()]).toEqual([{ a: null }, { code: 'GONE' }])
  })

  test.for([
    [{ res: { user: { nickname: 'A' } } }, /`res\.user\.nickname`/],
    [{ res: { user: { name: 1 } } }, /`res\.user\.name`/],
    [{ res: { user: { name: null } } }, /`res\.user\.name`/],
    [{ res: { user: { id: undefined } } }, /`res\.user\.id`/],
    [{ res: { tags: ['a', 1] } }, /`res\.tags\[1\]`/],
    [{ res: undefined }, /`res`/],
    [{ error: 'taken', res: { reason: 'x' } }, /`res\.reason`/],
    [{ error: 'takn' }, /no error named `takn`.*taken/],
    [{ times: 0 }, /`times`/],
    [{ delay: Number.NaN }, /`delay`/],
    [{ status: 500 }, /`status`/],
  ] as const)('throws for %j', ([options, message]) => {
    expect(() => start().use(signUp, options)).toThrow(message)
  })

  test('changes no fixture', () => {
    const before = structuredClone(signUp)
    start().use(signUp, { req: { name: 'Eve' }, res: { user: { id: 'usr_2' } } })
    expect(signUp).toEqual(before)
  })

  test.concurrent('is refused in a concurrent test', ({ expect }) => {
    expect(() => mockApi(fixtures).use(health)).toThrow('without `concurrent`')
  })
})
