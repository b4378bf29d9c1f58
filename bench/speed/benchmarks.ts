import { measureDrift, type Subject } from './measure-drift.ts'
import { peakMemory } from './peak-memory.ts'
import { REPOSITORY } from './repository.ts'
import type { Row } from './row.ts'
import { type Entry, takeTurns } from './take-turns.ts'
import { manyRoutes } from './workload/many-routes.ts'

type Benchmark = (options: { only: readonly string[] }) => Row[] | Promise<Row[]>
type Side = [title: string, entry: Entry]

/** Rounds. */
const [MANY, SOME, FEW] = [15, 9, 5]

const VERIFY: Side = ['`api.verify` on an app, 100 interactions', ['verify', 100]]
const VERIFY_URL: Side = ['`api.verify` on a URL, 100 interactions', ['verify-url', 100]]
const MOCK: Side = ['`mockApi`, 100 requests', ['mock-api', 100]]

const THIS_REPOSITORY: Subject = {
  root: REPOSITORY,
  suites: ['apps/api', 'apps/web'],
  title: '',
  edit: { file: 'packages/fixtures/src/documents/update.fixture.ts', from: 'corrected', to: 'revised' },
  mostMegabytes: 3000,
}

export const BENCHMARKS: Record<string, Benchmark> = {
  api: () => race(VERIFY, ['supertest with `toMatchObject`', ['supertest', 100]], 0.7, MANY),
  'api-url': () => race(VERIFY_URL, ['supertest with `toMatchObject`', ['supertest-url', 100]], 0.7, MANY),
  'api-pact': () => race(VERIFY, ['Pact JS', ['pact-verifier', 100]], 1 / 10, FEW),
  client: () => race(MOCK, ['MSW handlers that check nothing', ['msw', 100]], 1, MANY),
  'client-pact': () => race(MOCK, ['Pact JS', ['pact-mock', 100]], undefined, FEW),
  routing: () =>
    race(
      ['100 requests among 5,000 fixtures', ['mock-api', 5000]],
      ['among 100', ['mock-api', 100]],
      1.2,
      MANY,
    ),
  body: () => scale('Matching a 10 MB body', 'large-body', 10_000_000),
  unordered: () => scale('`unordered`, 10,000 items', 'unordered', 10_000),
  rules: () => scale('A fixture with 10,000 rules', 'many-rules', 10_000),
  load: () => scale('Loading 5,000 fixtures', 'load-fixtures', 5000),
  help: () => race(['`tallystick --help`', ['help', 1]], ['`node -e 0`', ['bare-node', 1]], 2, MANY),
  'record-api': () => recording('an API', 'api', 1.2),
  'record-msw': () => recording('a client with MSW', 'web', 1.2),
  'record-stubs': () => recording('a client with stubs, in jsdom', 'jsdom', 1.25),
  'record-stubs-node': () => recording('a client with stubs, in Node', 'stubs', undefined),
  'record-memory': async () => {
    const entries = [20_000, 2000].map((calls): Entry => ['scan-calls', calls])
    const [ours, theirs] = (await peakMemory(entries)) as [number, number]
    return [
      {
        work: '`scan`, 20,000 calls of stubs',
        against: '2,000 calls',
        unit: 'MB',
        ours,
        theirs,
        limit: 1.25,
      },
    ]
  },
  schemas: () =>
    race(
      ['`check` with zod `schemas`, 200 fixtures', ['check-schemas', 200]],
      ['`check` without', ['check', 200]],
      1.1,
      SOME,
    ),
  'schemas-large': () =>
    race(
      ['`check` with zod `schemas`, 2,000 fixtures', ['check-schemas', 2000]],
      ['200 fixtures', ['check-schemas', 200]],
      10,
      FEW,
    ),
  update: () =>
    race(
      ['`update` after a rename, 500 fixtures', ['update', 500]],
      ["the API's own `vitest run`", ['run-verify-suite', 500]],
      1.3,
      SOME,
    ),
  'update-large': () =>
    race(['`update`, 2,000 fixtures', ['update', 2000]], ['200 fixtures', ['update', 200]], 10, FEW),
  drift: ({ only }) => measureDrift(THIS_REPOSITORY, only, 3),
  'drift-large': () => measureDrift(manyRoutes(140), [], 1),
}

async function race(
  [work, entry]: Side,
  [against, rival]: Side,
  limit: number | undefined,
  rounds: number,
): Promise<Row[]> {
  const [ours, theirs] = (await takeTurns([entry, rival], rounds)) as [number, number]
  return [{ work, against, unit: 'ms', ours, theirs, limit }]
}

function recording(title: string, suite: string, limit: number | undefined): Promise<Row[]> {
  return race(
    [`\`scan\`, 500 tests of ${title}`, [`scan-${suite}-suite`, 500]],
    ['`vitest run`', [`run-${suite}-suite`, 500]],
    limit,
    SOME,
  )
}

async function scale(work: string, name: string, size: number): Promise<Row[]> {
  const [whole, tenth]: [Entry, Entry] = [
    [name, size],
    [name, size / 10],
  ]
  const [against, limit] = ['a tenth of the size', 12]
  const time = await race([work, whole], [against, tenth], limit, MANY)
  const [ours, theirs] = (await peakMemory([whole, tenth])) as [number, number]
  return [...time, { work, against, unit: 'MB', ours, theirs, limit }]
}
