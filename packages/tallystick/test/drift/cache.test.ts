import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { digestFixtures, digestWorkspace } from '../../src/drift/cache/digest-inputs.ts'
import { type CacheFile, readCacheFile, writeCacheFile } from '../../src/drift/cache/open-cache.ts'
import { recall, toStored } from '../../src/drift/cache/stored-verdicts.ts'
import type { DryRun, RanFile } from '../../src/drift/judge/dry-run.ts'
import { type Task, toTasks } from '../../src/drift/judge/task.ts'
import { listMutants } from '../../src/drift/mutate/list-mutants.ts'
import { displayPath } from '../../src/files/paths.ts'
import { loadFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
import { makeFolder } from '../support/make-folder.ts'

test.for(['shop', 'tallystick'])(
  'in a workspace named %s every file counts, whoever names it, but for logs, reports and what is installed',
  (name) => {
    const inputs = [
      ...['.env', 'README.md', 'package.json', 'tools/package.json', 'tools/global-setup.js'],
      ...['apps/api/server.js', 'libs/money/package.json', 'libs/money/dist/index.js'],
      ...['apps/web/__snapshots__/a.snap', 'apps/web/data/package.json', 'apps/web/jest.config.json'],
      ...['apps/web/src/reports/a.json', 'apps/web/reports/make-report.js', '../elsewhere/app.js'],
    ]
    const others = [
      ...['tallystick.config.ts', 'tallystick.baseline.json', 'apps/web/debug.log', '../unrelated/app.js'],
      ...['apps/web/node_modules/a/index.js', 'apps/web/reports/vitest.json', 'tools/coverage/lcov.info'],
    ]
    const files = Object.fromEntries([...inputs, ...others].map((file) => [join('root', file), '']))
    const root = join(makeFolder({ ...files, 'root/package.json': { name } }), 'root')
    const sides = ['apps/api', 'apps/web', '../elsewhere'].map((folder) => join(root, folder))

    const counted = [...digestWorkspace(root, sides).keys()]

    expect(counted.map((file) => displayPath(file, root)).sort()).toEqual(
      inputs.map((file) => displayPath(join(root, file), root)).sort(),
    )
  },
)

describe('the digests of fixtures', () => {
  const TEXT = `export const owner = 'Ada'
    export const add = { route: 'POST /books', req: { title: 'Emma' } }
    export const get = { route: 'GET /books/:id', params: { id: 1 }, given: { add } }
    export const top = { route: 'GET /books/top', res: { rank: 1 } }
    export const best = { route: 'get /books/b%65st', res: { stars: 5 } }
    export const ping = { route: 'GET /ping', res: { up: true } }`

  async function digestsOf(text: string) {
    const root = makeFolder({ 'a.fixture.ts': text })
    const loaded = await loadFixtures(root, root)
    const { values, files } = await digestFixtures(loaded, root)
    return new Map([
      ...loaded.map(({ exportName }, id) => [exportName, values[id]] as const),
      ['file', [...files.values()][0]],
    ])
  }

  test.for([
    ['the layout', 'export const ping', '// Up?\nexport const ping', []],
    ['a value', 'up: true', 'up: false', ['ping']],
    ['a given', 'Emma', 'Persuasion', ['add', 'best', 'get', 'top']],
    ['a fixture that could answer for another', 'rank: 1', 'rank: 2', ['get', 'top']],
    ['one whose route is spelt another way', 'stars: 5', 'stars: 4', ['best', 'get']],
    ['a route', '/ping', '/pong', ['file', 'ping']],
    ['another export', 'Ada', 'Grace', ['file']],
  ] as const)('after a change to %s', async ([, from, to, changed]) => {
    const [before, after] = [await digestsOf(TEXT), await digestsOf(TEXT.replace(from, to))]

    expect([...after.keys()].filter((name) => before.get(name) !== after.get(name)).sort()).toEqual(changed)
  })

  test('leave a file that exports a function to its text', async () => {
    expect((await digestsOf(`${TEXT}\nexport const build = () => 1`)).get('file')).toBeUndefined()
  })
})

describe('a stored verdict', () => {
  const value = { route: 'GET /me', res: { name: 'Ada' } }
  const files = [
    { id: 'a', passed: ['a_0', 'a_1'], reads: { a_0: ['0.res', '1.res'], a_1: ['2.res'] }, carried: {} },
    { id: 'b', passed: ['b_0'], reads: { b_0: ['0.res', '3.res'] }, carried: {} },
  ] as unknown as RanFile[]
  const mutants = listMutants([{ fixture: 'me', file: 'me.fixture.ts', value }]).filter(
    ({ kind }) => kind === 'rename',
  )
  const task = toTasks(
    mutants,
    0,
    value,
    { side: { consumes: true }, files } as DryRun,
    'consumer',
  )[0] as Task
  const values = ['me', 'one', 'two', 'three']
  const [CAUGHT, ECHOED, MISSED] = [
    { verdict: 'caught', catcher: 'a_0' },
    { verdict: 'echoed', catcher: 'a_0' },
    { verdict: 'missed', catcher: undefined },
  ] as const

  test.for([
    [CAUGHT, 0, ['a', 'b']],
    [CAUGHT, 1, ['a', 'b']],
    [CAUGHT, 2, []],
    [CAUGHT, 3, []],
    [{ verdict: 'caught', catcher: 'unhandled' }, 2, ['a', 'b']],
    [ECHOED, 2, []],
    [ECHOED, 3, ['a', 'b']],
    [MISSED, 0, ['a', 'b']],
    [MISSED, 2, []],
    [MISSED, 3, ['b']],
  ] as const)('%j, when fixture %i changes, is tried again on %j', ([before, changed, expected]) => {
    const stored = toStored(task, before, [], { files, values })
    const { result, passedFiles } = recall(task, stored, { files, values: values.with(changed, 'other') })

    expect(result).toEqual(expected.length === 0 ? before : undefined)
    expect(result ? [] : ['a', 'b'].filter((id) => !passedFiles.includes(id))).toEqual(expected)
  })

  test('of a miss in files that share modules does not outlast a change to any fixture', () => {
    const shared = files.map((file) => ({ ...file, isShared: true }))
    const stored = toStored(task, MISSED, [], { files: shared, values })

    expect(recall(task, stored, { files: shared, values }).result).toEqual(MISSED)
    expect(recall(task, stored, { files: shared, values: values.with(2, 'other') })).toEqual({
      passedFiles: [],
    })
  })

  test.for([
    [CAUGHT, ['a_0']],
    [MISSED, ['b_0']],
    [{ verdict: 'caught', catcher: 'hang' }, []],
  ] as const)('%j is not stored when %j may be flaky', ([result, unreliable]) => {
    expect(toStored(task, result, unreliable, { files, values })).toBeUndefined()
  })
})

test('a cache file is read only if it is whole, and from this toolkit', () => {
  const file = join(makeFolder(), 'cache/drift.json')
  const content: CacheFile = { inputs: { Node: '24' }, sides: {} }
  writeCacheFile(file, 'ours', content)
  const text = readFileSync(file, 'utf8')

  expect(readCacheFile(file, 'ours')).toEqual(content)
  expect(readCacheFile(file, 'another')).toBeUndefined()
  const ofEarlierRelease = text.replace('"checksum"', '"seal"').replace('"content"', '"kept"')
  for (const broken of [
    '',
    'null',
    '[]',
    text.slice(0, -9),
    text.replace('"24"', '"22"'),
    ofEarlierRelease,
  ]) {
    writeFileSync(file, broken)
    expect(readCacheFile(file, 'ours'), broken).toBeUndefined()
  }
})
