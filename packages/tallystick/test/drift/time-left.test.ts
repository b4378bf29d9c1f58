import { expect, test } from 'vitest'
import { timeLeft } from '../../src/drift/judge/task-list.ts'

const NOTHING = { tasks: 0, ends: [] }
const side = (parts: object) => ({ warm: NOTHING, isolated: NOTHING, suiteSeconds: 7, ...parts })

const quick = side({ warm: { tasks: 10, ends: [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20] } })
const slow = side({ warm: { tasks: 18, ends: [10, 15, 20] } })

test('sides in reused workers take as long as the slowest, at its own pace', () => {
  expect(timeLeft([quick], 20)).toBe(10)
  expect(timeLeft([quick, slow], 20)).toBe(90)
})

test('there is no estimate while a side has no pace, unless it has nothing to do', () => {
  expect(timeLeft([quick, side({ warm: { tasks: 5, ends: [19] } })], 20)).toBeUndefined()
  expect(timeLeft([quick, side({})], 20)).toBe(10)
})

test('isolated tasks come on top, side after side, each at first as long as its suite', () => {
  const waiting = side({ isolated: { tasks: 3, ends: [] } })
  const begun = side({ isolated: { tasks: 4, ends: [16, 18, 20] } })

  expect(timeLeft([quick, waiting], 20)).toBe(10 + 3 * 7)
  expect(timeLeft([begun, waiting], 20)).toBe(4 * 2 + 3 * 7)
})
