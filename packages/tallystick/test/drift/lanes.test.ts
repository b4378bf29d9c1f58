import { availableParallelism } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { Lanes } from '../../src/drift/judge/lanes.ts'

/** Makes each request at once, and gives what was running whenever one began. */
async function run(lanes: Lanes, files: string[]) {
  const running = new Map<number, string>()
  const seen: string[][] = []
  async function work(file: string, lane: number) {
    expect(running.has(lane), 'the lane is taken').toBe(false)
    seen.push([...running.set(lane, file).values()])
    await setImmediate()
    running.delete(lane)
  }
  await Promise.all(files.map((file) => lanes.use(file, (lane) => work(file, lane))))
  return seen
}

test('a request whose file is running lets another pass', async () => {
  const seen = await run(new Lanes(2), ['a', 'a', 'b'])

  expect(seen.slice(0, 2)).toEqual([['a'], ['a', 'b']])
  expect(seen[2]?.filter((file) => file === 'a')).toEqual(['a'])
})

test('the longest queue goes first, and of equal ones the earliest', async () => {
  expect((await run(new Lanes(1), ['a', 'b', 'c', 'c'])).flat()).toEqual(['c', 'a', 'b', 'c'])
})

test('one request after another stays in the first lane', async () => {
  const lanes = new Lanes(3)
  const laneOf = (file: string) => lanes.use(file, async (lane) => lane)

  expect([await laneOf('a'), await laneOf('b'), await laneOf('c')]).toEqual([0, 0, 0])
})

test.for([
  ['what the side allows', 1, true, 1],
  ['one more than the cores, beside another side', 1000, false, availableParallelism() + 1],
  ['three more, alone', 1000, true, availableParallelism() + 3],
] as const)('the most that run at once is %s', async ([, allowed, isAlone, most]) => {
  const files = Array.from({ length: most + 5 }, (_, i) => `file ${i}`)
  const seen = await run(new Lanes(allowed, () => isAlone), files)

  expect(Math.max(...seen.map(({ length }) => length))).toBe(most)
})
