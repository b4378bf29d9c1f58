import { serialize } from 'node:v8'
import { expect, test } from 'vitest'
import { Digest } from '../../src/traffic/digest/digest.ts'
import { digestOf, real } from './exchanges.ts'

const word = (i: number) => `k${[...String(i)].map((digit) => 'abcdefghij'[Number(digit)]).join('')}`

test.for<[string, (word: string) => ReturnType<typeof real>]>([
  ['paths', (word) => real(`GET /${word}`, { id: 1 })],
  ['keys', (word) => real('GET /a', { [word]: { [word]: word } })],
  ['tags and queries', (word) => real(`POST /a?view=${word}`, { type: word }, { req: { [word]: 1 } })],
  ['statuses', (word) => real(`GET /${word.at(-1)}`, {}, { status: 200 + word.length })],
])('stops growing, whatever the %s', ([, make]) => {
  const digest = new Digest({ routes: 50, places: 100 })
  const sizeAfter = (from: number, to: number) => {
    for (let i = from; i < to; i++) digest.add(make(word(i)))
    return serialize(digest.routes).length
  }
  const early = sizeAfter(1000, 1500)
  expect(sizeAfter(1500, 4000)).toBeLessThan(early * 1.02)
  expect(digest.count).toBe(3000)
})

test('keeps one sample of each shape, and counts what it has no room for', () => {
  const digest = new Digest({ samples: 2, routes: 1 })
  for (const res of [{ a: 1 }, { a: 2 }, { b: 1 }, { c: 1 }]) digest.add(real('GET /a', res))
  digest.add(real('GET /b', {}))
  const replies = digest.routes[0]?.statuses.get(200)
  expect([replies?.count, replies?.samples.size, replies?.unsampled, digest.dropped]).toEqual([4, 2, 1, 1])
})

test('survives a body that is nested without end', () => {
  const exchange = real('GET /a', [])
  exchange.response.body = `${'['.repeat(50_000)}${']'.repeat(50_000)}`
  expect(digestOf([exchange]).routes).toHaveLength(1)
})
