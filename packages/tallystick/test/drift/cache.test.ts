import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { type Kept, readKept, writeKept } from '../../src/drift/cache/cache-file.ts'
import { digestFiles } from '../../src/drift/cache/digest-files.ts'
import { digestFixtures } from '../../src/drift/cache/digest-fixtures.ts'
import { findInputs } from '../../src/drift/cache/find-inputs.ts'
import { recall, toKept } from '../../src/drift/cache/kept-verdicts.ts'
import type { Baseline } from '../../src/drift/judge/baseline.ts'
import { type Trial, toTrials } from '../../src/drift/judge/trial.ts'
import { listMutants } from '../../src/drift/mutate/list-mutants.ts'
import { displayPath } from '../../src/files/paths.ts'
import { loadFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
import { type Files, makeFolder } from '../support/make-folder.ts'

describe("a side's inputs", () => {
  function inputsOfWeb(files: Files, loaded: string[] = []) {
    const root = makeFolder({
      'package.json': { workspaces: ['apps/api', 'libs/money'] },
      'apps/api/server.js': '',
      'libs/money/package.json': { name: '@shop/cash' },
      'libs/money/dist/index.js': '',
      ...files,
    })
    const sides = ['apps/api', 'apps/web'].map((folder) => join(root, folder))
    const tree = { root, sides, files: [...digestFiles([root]).keys()] }
    const paths = loaded.map((file) => join(root, file))
    return findInputs(join(root, 'apps/web'), paths, tree).map((file) => displayPath(file, root))
  }

  test('are its own files and those of the root, loaded or not', () => {
    const own = [
      '.env',
      'apps/web/__snapshots__/a.snap',
      'apps/web/data/package.json',
      'apps/web/src/reports/a.json',
    ]
    const others = [
      ...['README.md', 'tallystick.config.ts', 'tallystick.baseline.json', 'apps/web/debug.log'],
      ...['apps/web/node_modules/a/index.js', 'apps/web/reports/vitest.json'],
    ]
    const files = Object.fromEntries([...own, ...others].map((file) => [file, '']))

    expect(inputsOfWeb(files)).toEqual([...own, 'package.json'])
  })

  test.for([
    ['a dependency', 'package.json', '{ "dependencies": { "@shop/cash": "*" } }', 'libs/money/dist/index.js'],
    ['a native require', 'a.js', 'require("@shop/cash/round")', 'libs/money/dist/index.js'],
    ['a path from the file', 'test/a.js', 'fork(new URL("../../api/server.js"))', 'apps/api/server.js'],
    ['a path from the root', 'start.sh', 'node apps/api/server.js', 'apps/api/server.js'],
    ['a path in parts', 'a.js', 'fork(join(here, "..", "api", "server.js"))', 'apps/api/server.js'],
  ] as const)('take in the whole of a package that is named by %s', ([, file, text, input]) => {
    expect(inputsOfWeb({ [`apps/web/${file}`]: '' })).not.toContain(input)
    expect(inputsOfWeb({ [`apps/web/${file}`]: text })).toContain(input)
  })

  test('take in what it loaded, and what that names in turn', () => {
    const files = { 'apps/api/server.js': 'require("@shop/cash")', 'tallystick.config.ts': '' }

    expect(inputsOfWeb(files, ['apps/api/server.js', 'tallystick.config.ts'])).toEqual(
      expect.arrayContaining(['libs/money/dist/index.js', 'tallystick.config.ts']),
    )
  })
})

describe('the digests of fixtures', () => {
  const TEXT = `export const owner = 'Ada'
    export const add = { route: 'POST /books', req: { title: 'Emma' } }
    export const get = { route: 'GET /books/:id', params: { id: 1 }, given: { add } }
    export const top = { route: 'GET /books/top', res: { rank: 1 } }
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
    ['a given', 'Emma', 'Persuasion', ['add', 'get', 'top']],
    ['a fixture that could answer for another', 'rank: 1', 'rank: 2', ['get', 'top']],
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

describe('a kept verdict', () => {
  const value = { route: 'GET /me', res: { name: 'Ada' } }
  const files = [
    { id: 'a', passed: ['a_0', 'a_1'], reads: { a_0: ['0.res', '1.res'], a_1: ['2.res'] }, deeds: {} },
    { id: 'b', passed: ['b_0'], reads: { b_0: ['0.res', '3.res'] }, deeds: {} },
  ] as unknown as Baseline['files']
  const mutants = listMutants([{ fixture: 'me', file: 'me.fixture.ts', value }]).filter(
    ({ kind }) => kind === 'rename',
  )
  const trial = toTrials(
    mutants,
    0,
    value,
    { side: { consumes: true }, files } as Baseline,
    'consumer',
  )[0] as Trial
  const values = ['me', 'one', 'two', 'three']
  const [CAUGHT, MISSED] = [
    { verdict: 'caught', killer: 'a_0' },
    { verdict: 'missed', killer: undefined },
  ] as const

  test.for([
    [CAUGHT, 0, ['a', 'b']],
    [CAUGHT, 1, ['a']],
    [CAUGHT, 2, []],
    [CAUGHT, 3, []],
    [{ verdict: 'caught', killer: 'unhandled' }, 2, ['a', 'b']],
    [MISSED, 0, ['a', 'b']],
    [MISSED, 2, []],
    [MISSED, 3, ['b']],
  ] as const)('%j, when fixture %i changes, is tried again on %j', ([decision, changed, expected]) => {
    const kept = toKept(trial, decision, { files, doubted: [] }, values)
    const { first, isFinal } = recall(trial, kept, files, values.with(changed, 'other'))

    expect(first.map(({ id }) => id)).toEqual(expected)
    expect(isFinal).toBe(expected.length === 0)
  })

  test.for([
    [CAUGHT, ['a_0']],
    [MISSED, ['b_0']],
    [{ verdict: 'caught', killer: 'hang' }, []],
  ] as const)('%j is not kept with %j in doubt', ([decision, doubted]) => {
    expect(toKept(trial, decision, { files, doubted }, values)).toBeUndefined()
  })
})

test('a cache file is read only if it is whole, and from this toolkit', () => {
  const file = join(makeFolder(), 'cache/drift.json')
  const kept = { inputs: { Node: '24' }, verdicts: {} } as unknown as Kept
  writeKept(file, 'ours', kept)
  const text = readFileSync(file, 'utf8')

  expect(readKept(file, 'ours')).toEqual(kept)
  expect(readKept(file, 'another')).toBeUndefined()
  for (const broken of ['', 'null', '[]', text.slice(0, -9), text.replace('"24"', '"22"')]) {
    writeFileSync(file, broken)
    expect(readKept(file, 'ours'), broken).toBeUndefined()
  }
})
