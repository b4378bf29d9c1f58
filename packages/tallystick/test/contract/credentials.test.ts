import { expect, test } from 'vitest'
import { hideHeaders } from '../../src/contract/credentials/hide-in-failure.ts'
import { isUsersOwn } from '../../src/contract/variants/other-values.ts'
import { diffRequest } from '../../src/diff/diff-request.ts'
import { matchRequest } from '../../src/index.ts'
import { importCall } from '../formats/har/record.ts'

const KEY = 'Zq7Xw2Lp9Rt4Vb6N'
const withHeader = (name: string, value: string) => ({ route: 'GET /a', headers: { [name]: value } })

test.for([
  ['x-jwt', KEY],
  ['x-functions-key', KEY],
  ['x-otp', '481516'],
  ['x-hmac', KEY],
  ['x-shop-key', KEY],
  ['x-user', `eyJhbGciOi.eyJzdWIiOi.${KEY}`],
] as const)('%s is a credential to a mismatch, to verify and to the HAR import', async ([name, value]) => {
  const headers = { [name]: value }
  const mismatches = await matchRequest(withHeader(name, 'a'), new Request('http://api.test/a', { headers }))

  expect(mismatches).toMatchObject([{ actual: '[redacted]', message: expect.not.stringContaining(value) }])
  expect(hideHeaders([headers])(`Bad key ${value}`)).toBe('Bad key [redacted]')
  expect((await importCall('GET /a', { headers })).fixture.headers).toEqual({ [name]: 'REDACTED' })
})

test('a plain word under such a name as `key` is printed', () => {
  expect(hideHeaders([{ 'x-sort-key': 'title', 'x-country-code': 'NL' }])('title NL')).toBe('title NL')
})

test.for([
  ['x-api-key', true],
  ['x-pin', false],
  ['x-app-key', false],
] as const)('another example of %s is excused: %s', ([name, isExcused]) => {
  const differences = diffRequest(withHeader(name, 'a'), withHeader(name, 'b'))

  expect(differences.some(({ breaking }) => breaking)).toBe(!isExcused)
  expect(isUsersOwn({}, ['headers', name])).toBe(isExcused)
})
