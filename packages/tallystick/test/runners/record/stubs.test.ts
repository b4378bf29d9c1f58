import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { readBody } from '../../../src/contract/http/body.ts'
import { watchMockCalls } from '../../../src/runners/record/stubs/mock-calls.ts'
import { readRequest } from '../../../src/runners/record/stubs/read-request.ts'

/** The request of a call of `client[name]`, as one line. */
function requestOf(name, ...args) {
  const client = { [name]: [() => {}][0] }
  const asked = readRequest(
    { mock: client[name], self: client, args, parent: undefined, setAt() {} },
    () => {},
  )
  if (!asked) return undefined
  const { method, path, search } = asked.request
  const body = asked.unread?.request ?? JSON.stringify(readBody(asked.request)) ?? ''
  return `${method} ${asked.origin}${path}${search} ${body}`.trim()
}

test.for([
  [['fetch', '/users?page=1'], 'GET /users?page=1'],
  [['fetch', new URL('https://a.test/users'), { method: 'delete' }], 'DELETE https://a.test/users'],
  [['fetch', '/users', { method: 'POST', body: new FormData() }], 'POST /users unreadable'],
  [['fetch', new Request('https://a.test/users', { method: 'PUT' })], 'PUT https://a.test/users'],
  [['get', '/users', { params: { id: [1, 2], q: undefined } }], 'GET /users?id=1&id=2'],
  [['post', '/users', { method: 'card' }, { baseURL: '/api/' }], 'POST /api/users {"method":"card"}'],
  [['request', { url: '/users', method: 'patch', data: [1] }], 'PATCH /users [1]'],
  [['get', 'token'], undefined],
  [['push', '/login'], undefined],
  [['saveBookmark', { url: 'https://a.test/' }], undefined],
])('%j asks for %s', ([call, request]) => {
  expect(requestOf(...call)).toBe(request)
})

test('each call that shares a promise has its outcome, ahead of the app', async () => {
  const calls = watchMockCalls({ objects: [{}], makers: [] })
  const seen = []
  calls.listeners.push(
    ({ args }) =>
      ({ value }) =>
        seen.push(`${args} ${value}`),
  )
  const promise = Promise.resolve('reply')
  const stub = calls.wrap(() => promise, requestOf)

  await Promise.all([stub(1), stub(2)]).then(() => seen.push('app'))

  expect(seen.toSorted()).toEqual(['1 reply', '2 reply', 'app'])
  expect(seen.at(-1)).toBe('app')
  expect(Object.getOwnPropertyNames(promise)).toEqual([])
})

test.for([
  ['stub()', 1],
  ['stub().then(() => {})', 1],
  ['stub().catch(() => {})', 0],
])('a rejection is as handled as it was: %s', ([use, status]) => {
  const script = `
    import { watchMockCalls } from '${new URL('../../../src/runners/record/stubs/mock-calls.ts', import.meta.url)}'
    const calls = watchMockCalls({ objects: [{}], makers: [] })
    calls.listeners.push(() => () => {})
    const stub = calls.wrap(() => Promise.reject(new Error('offline')), watchMockCalls)
    ${use}`
  const run = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })

  expect([run.status, run.stderr.includes('Error: offline')]).toEqual([status, status === 1])
})
