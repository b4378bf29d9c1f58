import { expect, onTestFinished, test, vi } from 'vitest'
import { runnerOf } from '../../src/runners/runner-of.ts'
import { recordSides } from '../../src/scan/record-sides.ts'
import { readApiDocument } from '../../src/schemas/api-document.ts'
import { compareSides } from '../../src/traffic/compare-routes.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import type { Side } from '../../src/workspace/sides/side.ts'
import { makeFolder } from '../support/make-folder.ts'
import { mock, real } from '../traffic/exchanges.ts'

const ROUTE = 'GET /todos /todos'

/** Records one suite in both roles. Gives how many real replies each of its runs was handed. */
async function repliesByRun(mocked: Exchange) {
  const side = { name: 'app', dir: makeFolder(), runner: 'vitest', provides: true, consumes: true } as Side
  const handed: unknown[] = []
  const run = vi.spyOn(runnerOf(side), 'run').mockImplementation(async (_, { recorder }) => {
    handed.push(recorder?.replies?.length)
    for (const exchange of [real(ROUTE, [{ id: 1 }]), mocked]) recorder?.onExchange(exchange)
    return { files: [] }
  })
  onTestFinished(() => run.mockRestore())
  await recordSides([side], { say: () => {} } as never, () => {})
  return handed
}

test('a suite in both roles runs again only if a mocked function needs its real replies', async () => {
  expect(await repliesByRun(mock(ROUTE, undefined, { unread: { response: 'transformed' } }))).toEqual([0, 1])
  expect(await repliesByRun(mock(ROUTE, [{ id: 2 }]))).toEqual([0])
})

test("a value outside a schema's enum is found behind a response of the same shape", async () => {
  const schema = { type: 'object', properties: { size: { enum: ['s', 'm'] } } }
  const responses = { 200: { content: { 'application/json': { schema } } } }
  const dir = makeFolder({ api: { openapi: '3.1.0', paths: { '/todos': { get: { responses } } } } })
  const side = { name: 'app', dir, runner: 'vitest', provides: false, consumes: true } as Side
  const run = vi.spyOn(runnerOf(side), 'run').mockImplementation(async (_, { recorder }) => {
    for (const size of ['s', 'xl']) recorder?.onExchange(mock(ROUTE, { size }))
    return { files: [] }
  })
  onTestFinished(() => run.mockRestore())
  const document = await readApiDocument('api', dir)
  const recorded = await recordSides([side], { say: () => {} } as never, () => {}, document)
  expect(compareSides(recorded)).toMatchObject([{ differences: [{ mock: 'xl', doubt: 'unlisted' }] }])
})
