import assert from 'node:assert/strict'
import type { Prepare, Turn, Work } from './contestant.ts'

const [name, size] = process.argv.slice(2)
const peakMegabytes = (): number => process.resourceUsage().maxRSS / 1024

let work: Work | undefined
let floor = 0

async function takeTurn(): Promise<Turn> {
  const isFirst = work === undefined
  if (work === undefined) {
    const { prepare }: { prepare: Prepare } = await import(`./contestants/${name}.ts`)
    floor = process.memoryUsage.rss() / 2 ** 20
    work = await prepare(Number(size))
  }
  const start = performance.now()
  const done = await work.run()
  const turn = {
    milliseconds: performance.now() - start,
    megabytes: work.megabytes?.() ?? peakMegabytes() - floor,
  }
  assert.equal(done, work.expected, `${name} did ${done} of ${work.expected}`)
  if (isFirst) await work.check?.()
  return turn
}

process.on('message', async () => process.send?.(await takeTurn()))
process.on('disconnect', () => process.exit())
