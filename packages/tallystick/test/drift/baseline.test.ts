import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { formatDrift } from '../../src/cli/print/format-drift.ts'
import { paletteFor } from '../../src/cli/print/layout.ts'
import type { BaselineEntry } from '../../src/diagnostics/baseline.ts'
import { isFailure } from '../../src/diagnostics/diagnostic.ts'
import { diagnosticsOfDrift, triageDrift } from '../../src/drift/diagnose.ts'
import type { DriftResult, MutantResult } from '../../src/drift/drift-result.ts'
import { makeFolder } from '../support/make-folder.ts'
import { FIXTURE_FILE, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

const book = { fixture: 'book', file: 'book.fixture.ts' }
const rename = { ...book, kind: 'rename', path: 'res.isbn' } as const
const caught: MutantResult = { ...rename, caughtBy: ['api', 'web'], ok: true }
const missed: MutantResult = { ...rename, caughtBy: ['api'], ok: false, holes: ['client-unused'] }
const hole = { ...rename, route: 'GET /book', code: 'client-unused' }
const key = { ...book, route: 'GET /book', code: 'unstated', path: 'res.year', side: 'web' }

type Run = Partial<DriftResult> & { hasEveryFixture?: boolean }

const isClean = (result: DriftResult) => !diagnosticsOfDrift(result).some(isFailure)

function held(
  entries: BaselineEntry[],
  { hasEveryFixture = true, ...run }: Run,
  update?: (next: BaselineEntry[]) => void,
) {
  const result: DriftResult = {
    version: 1,
    sides: [
      { name: 'api', provides: true, consumes: false },
      { name: 'web', provides: false, consumes: true },
    ],
    fixtures: [{ ...book, value: { route: 'GET /book', res: { isbn: '1' } } }],
    mutants: [caught],
    notes: [],
    seconds: { total: 1, suites: 1 },
    ...run,
  }
  const extent = { hasEveryFixture, sides: ['api', 'web', 'e2e'] }
  return triageDrift(result, [], { entries, isInScope: () => true, update }, extent)
}

function updated(entries: BaselineEntry[], run: Run) {
  const written: BaselineEntry[] = []
  held(entries, run, (next) => written.push(...next))
  return written
}

test('an update writes each hole and each reader of a key, and none that is ignored', () => {
  const ignored: MutantResult = { ...missed, path: 'res.id', ok: true, ignored: 'why' }
  const run = { mutants: [missed, ignored], unstated: [{ ...book, path: 'res.year', sides: ['web'] }] }
  expect(updated([], run)).toEqual([hole, key])

  const result = held([hole, key], run)
  expect(isClean(result)).toBe(true)
  expect(formatDrift(result, paletteFor({}, {}))).toContain(
    '! No new hole found, but 2 known in the baseline.',
  )
})

test.for<Partial<MutantResult>>([
  { holes: ['client-echo'] },
  { holes: ['api-unchecked', 'client-unused'] },
  { kind: 'revalue' },
  { path: 'res.isbn.group' },
  { path: 'errors.gone.res.isbn' },
])('a known hole does not hide one with %o', (other) => {
  expect(isClean(held([hole], { mutants: [{ ...missed, ...other }] }))).toBe(false)
})

test('a known key is new in another client', () => {
  const result = held([key], { unstated: [{ ...book, path: 'res.year', sides: ['web', 'admin'] }] })
  expect(result).toMatchObject({ unstated: [{ sides: ['admin'] }], baselinedUnstated: [{ sides: ['web'] }] })
})

const shard = { index: 2, count: 2 }

test.for<[string, BaselineEntry, Run]>([
  ['it is caught', hole, {}],
  ['its shard catches it', hole, { shard }],
  ['its field is gone', { ...hole, path: 'res.old' }, {}],
  ['its fixture is gone', { ...hole, fixture: 'old' }, {}],
  ['no client reads the key', key, { unstated: [] }],
])('an entry can go when %s', ([, entry, run]) => {
  expect(held([entry], run).removable).toEqual([entry])
  expect(updated([entry], run)).toEqual([])
})

test.for<[string, BaselineEntry, Run]>([
  ['its fixture was not selected', { ...hole, fixture: 'other' }, { hasEveryFixture: false }],
  ['another shard has it', { ...hole, kind: 'retype' }, { shard }],
  ['its role was not measured', hole, { unmeasured: ['consumer'] }],
  ['its fixture is only observed', hole, { mutants: [{ ...caught, unmeasured: ['consumer'] }] }],
  ['its key is only observed', key, { mutants: [{ ...caught, unmeasured: ['provider'] }], unstated: [] }],
  ['only a strict run makes its mutant', { ...hole, kind: 'revalue' }, {}],
  ['only a strict run looks for keys', key, {}],
  ['only the first shard looks for keys', key, { unstated: [], shard }],
  [
    'a test failed while keys were watched',
    key,
    { unstated: [], partlyWatched: [{ side: 'web', test: 'a' }] },
  ],
  ['its side was left out', { ...key, side: 'e2e' }, { unstated: [] }],
])('an entry stays when %s', ([, entry, run]) => {
  expect(held([entry], run).removable).toEqual([])
  expect(updated([entry], run)).toEqual([entry])
})

test('merged shards keep what is known and what can go', async () => {
  const entries = [hole, key, { ...hole, kind: 'retype', code: 'api-unchecked' }]
  const unstated = [{ ...book, path: 'res.year', sides: ['web'] }]
  const root = makeFolder({
    '1.json': held(entries, { shard: { index: 1, count: 2 }, mutants: [missed], unstated }),
    '2.json': held(entries, { shard, mutants: [{ ...caught, kind: 'retype' }], unstated: [] }),
  })
  expect(await tallystick(root, 'report', '2.json', '1.json', '--out', 'page.html')).toMatchObject({
    exitCode: 0,
    stdout: 'No new hole found, but 2 known in the baseline. Wrote page.html.\n',
  })
  expect(readFileSync(join(root, 'page.html'), 'utf8')).toMatch(
    /Known holes.*1 known finding is gone.*rename hole: known/s,
  )
})

test('the command keeps both parts when its shard is empty', async () => {
  const about = { file: FIXTURE_FILE, fixture: 'health', route: 'GET /health' }
  const baseline = {
    version: 1,
    check: [{ ...about, code: 'unused' }],
    drift: [{ ...about, code: 'client-unused', kind: 'rename', path: 'res.ok' }],
  }
  const root = sampleWorkspace({ files: { 'tallystick.baseline.json': baseline } })
  expect(await tallystick(root, 'drift', '--shard', '5/5', '--update-baseline')).toMatchObject({
    exitCode: 0,
  })
  expect(JSON.parse(readFileSync(join(root, 'tallystick.baseline.json'), 'utf8'))).toEqual(baseline)
})
