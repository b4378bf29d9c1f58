import { describe, expect, test, vi } from 'vitest'
import { callReal, toSamples } from '../../../src/runners/record/modules/call-real.ts'
import { callExport, functionsOf } from '../../../src/runners/record/modules/exports.ts'
import { snapshot } from '../../../src/runners/record/modules/snapshot.ts'
import { toExchanges } from '../../../src/runners/record/modules/to-exchanges.ts'

const ada = { id: 1, name: 'Ada', born: '1815-12-10' }
const API = {
  '/users/:id': ada,
  '/users': { items: [ada], total: 1 },
  '/empty': { items: [], total: 0 },
  '/twins': { author: ada, editor: ada },
  '/token': { token: 'abc' },
  '/gone': undefined,
}

const samples = toSamples(
  Object.entries(API).map(([pattern, body]) => ({
    by: 'api',
    origin: '',
    pattern,
    request: { method: 'GET', path: pattern.replace(':id', '1'), search: '', headers: new Map(), body: '' },
    response: { status: body ? 200 : 204, headers: new Map(), body: JSON.stringify(body) ?? '' },
  })),
)

const get = async (path: string) => JSON.parse(await (await fetch(path)).text())
const envelope = async (path: string) => {
  const response = await fetch(path)
  return { status: response.status, headers: { date: 'today' }, data: await response.json() }
}

/** What is recorded of a mock of `real`: each exchange's path, with its body or why there is none. */
async function recorded(
  real: (...args: never[]) => unknown,
  value: unknown,
  args: unknown[] = [],
  isError = false,
) {
  const call = await callReal(real as () => unknown, args, samples, isError)
  return toExchanges({ name: 'real', handler: undefined, value, isError }, call).map(
    ({ untied, request, response, unread, unstated }) =>
      untied
        ? 'untied'
        : [
            unstated ? request.path : `${request.path} ${response.status}`,
            ...(unread ? [unread.response] : response.body === '' ? [] : [JSON.parse(String(response.body))]),
          ],
  )
}

describe("a mock's value goes where the real function's result came from", () => {
  const mock = { id: 'x', fullName: 'Grace' }

  test.for<[string, () => unknown, unknown, unknown[]]>([
    ['the whole', () => get('/users/1'), mock, ['/users/1', mock]],
    ['the whole, though the mock is a list', () => get('/users'), [mock], ['/users', [mock]]],
    ['a field', async () => (await get('/users')).items, [mock], ['/users', { items: [mock] }]],
    ['an empty list', async () => (await get('/empty')).items, [mock], ['/empty', { items: [mock] }]],
    ['an item', async () => (await get('/users')).items[0], mock, ['/users', { items: [mock] }]],
    ['a text', async () => (await get('/token')).token, 7, ['/token', { token: 7 }]],
    ['an envelope', () => envelope('/users/1'), { data: mock, headers: {} }, ['/users/1', mock]],
    ['its status', () => envelope('/users/1'), { data: mock, status: 201 }, ['/users/1 201', mock]],
    ['what a validator kept', async () => ({ name: (await get('/users/1')).name }), mock, ['/users/1', mock]],
    ['a later request', () => get('/token').then(() => get('/users/1')), mock, ['/users/1', mock]],
    ['no body', async () => void (await fetch('/gone')), null, ['/gone']],
    ['data, where there is no body', async () => void (await fetch('/gone')), mock, ['/gone', mock]],
    ['what it makes of no body', async () => (await fetch('/gone')).ok, true, ['/gone']],
    ['not what it makes of no body', async () => (await fetch('/gone')).ok, mock, ['/gone', 'transformed']],
  ])('%s', async ([, real, value, exchange]) => {
    expect(await recorded(real, value)).toEqual([exchange])
  })

  test('an argument that is a segment of the path', async () => {
    expect(await recorded((name: string) => get(`/users/${name}`), mock, ['ada'])).toEqual([
      ['/users/ada', mock],
    ])
  })

  test('the body of an error', async () => {
    const real = async () =>
      Promise.reject(Object.assign(new Error(), { response: await envelope('/users') }))
    const error = { response: { status: 403, data: { code: 1 } } }
    expect(await recorded(real, error, [], true)).toEqual([['/users 403', { code: 1 }]])
  })
})

describe('what the function makes itself is not compared', () => {
  test('beside the fields that it passes on', async () => {
    const real = async () =>
      (await get('/users')).items.map((user: typeof ada) => ({ ...user, born: Date.parse(user.born) }))
    expect(await recorded(real, [{ name: 1, born: 5 }])).toEqual([
      ['/users', { items: [{ name: 1 }] }],
      ['/users', 'transformed'],
    ])
  })

  test('also a field that it made of one that this reply lacks', async () => {
    const real = () => get('/users/1').then(({ id, nick_name }) => ({ id, nickName: nick_name }))
    expect(await recorded(real, { id: 2, nickName: 'A' })).toEqual([
      ['/users/1', { id: 2 }],
      ['/users/1', 'transformed'],
    ])
  })

  test.for<[string, () => unknown, unknown]>([
    ['a count that equals a field by chance', async () => (await get('/users')).items.length, 2],
    ['renamed fields', async () => ({ label: (await get('/users/1')).name.toUpperCase() }), { label: 'A' }],
    ['one of two equal records', async () => (await get('/twins')).editor, ada],
    ['a function that throws on the real reply', async () => (await get('/users')).rows.length, 2],
    ['a mock that lacks the envelope', () => envelope('/users/1'), ada],
    ['a route that the API never answered', () => get('/unknown'), ada],
  ])('%s', async ([, real, value]) => {
    expect(await recorded(real, value)).toEqual([[expect.any(String), 'transformed']])
  })

  test.for<[string, () => unknown]>([
    ['no request', async () => ada],
    ['two routes', async () => (await Promise.all([get('/users'), get('/token')])).length],
  ])('a function with %s is tied to no route', async ([, real]) => {
    expect(await recorded(real, ada)).toEqual(['untied'])
  })
})

test('neither a copy of the arguments nor the search for a function calls a getter or a callback', () => {
  const spy = vi.fn()
  const options = Object.defineProperty({ onDone: spy, ids: [1] }, 'signal', { get: spy, enumerable: true })
  const copy = snapshot(options) as typeof options
  copy.onDone()
  expect(copy.ids).toEqual([1])
  expect([...functionsOf({ options })].map(({ path }) => path)).toEqual([['options', 'onDone']])
  expect(spy).not.toHaveBeenCalled()
})

test("finds the methods of an exported instance, and a class's static ones", () => {
  class Users {
    static find() {}
    base = '/users'
    list() {
      return this.base
    }
  }
  const paths = [...functionsOf({ users: new Users(), Users })].map(({ path }) => path.join('.'))
  expect(paths).toEqual(['Users', 'users.list', 'Users.find'])
  expect(callExport({ Users }, ['Users', 'prototype', 'list'], [])).toBe('/users')
})
