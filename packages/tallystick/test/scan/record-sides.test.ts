import { expect, onTestFinished, test, vi } from 'vitest'
import { runnerOf } from '../../src/runners/runner-of.ts'
import { recordSides } from '../../src/scan/record-sides.ts'
import { readApiDocument } from '../../src/schemas/api-document.ts'
import { compareSides } from '../../src/traffic/compare-routes.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import type { Side } from '../../src/workspace/sides/side.ts'
import { makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'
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

/** Has each Vitest suite record these, and run no test. */
function recordMocks(...exchanges: Exchange[]) {
  const runner = runnerOf({ runner: 'vitest' } as Side)
  const run = vi.spyOn(runner, 'run').mockImplementation(async (_, { recorder }) => {
    for (const exchange of exchanges) recorder?.onExchange(exchange)
    return { files: [] }
  })
  onTestFinished(() => run.mockRestore())
}

test("a value outside a schema's enum is found behind a response of the same shape", async () => {
  const schema = { type: 'object', properties: { size: { enum: ['s', 'm'] } } }
  const responses = { 200: { content: { 'application/json': { schema } } } }
  const dir = makeFolder({ api: { openapi: '3.1.0', paths: { '/todos': { get: { responses } } } } })
  const side = { name: 'app', dir, runner: 'vitest', provides: false, consumes: true } as Side
  recordMocks(mock(ROUTE, { size: 's' }), mock(ROUTE, { size: 'xl' }))
  const document = await readApiDocument('api', dir)
  const recorded = await recordSides([side], { say: () => {} } as never, () => {}, document)
  expect(compareSides(recorded)).toMatchObject([{ differences: [{ mock: 'xl', doubt: 'unlisted' }] }])
})

test('--consumer does not call the known finding of another client fixed', async () => {
  const known = (side: string) => ({ code: 'stale-mock', route: 'GET /todos', path: 'res.id', side })
  const responses = { 200: { content: { 'application/json': { schema: { type: 'array' } } } } }
  const dir = makeFolder({
    'package.json': {},
    'web/package.json': { devDependencies: { vitest: '*' } },
    'web/a.test.js': '',
    'api.json': { openapi: '3.1.0', paths: { '/todos': { get: { responses } } } },
    'tallystick.baseline.json': { version: 1, scan: [known('web'), known('admin')] },
  })
  recordMocks(mock(ROUTE, []))
  const { stdout } = await tallystick(dir, 'scan', '--api', 'api.json', '--consumer', 'web', '--json')
  expect(JSON.parse(stdout).removable).toEqual([known('web')])
})
