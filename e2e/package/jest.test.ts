import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { copySample, expectToCatchDrift } from './support/catches-drift.ts'
import { install } from './support/install.ts'
import { mustRun, type Place, run } from './support/run.ts'

const TS_JEST = { jest: { preset: 'ts-jest' } }
const BABEL = { presets: ['@babel/preset-typescript'] }

const NEWEST_MSW_2 = 'msw@2.15.0'

const STACKS = [
  {
    name: 'Jest 29, with ts-jest and CommonJS',
    packages: 'jest@29.7.0 jest-environment-jsdom@29.7.0 ts-jest@29.4.15 @types/jest@29.5.14 msw@2.2.14',
    api: TS_JEST,
    web: TS_JEST,
    env: {},
  },
  {
    name: 'Jest 30, with babel-jest, ES modules and jsdom',
    packages: `jest@30.5.2 jest-environment-jsdom@30.5.2 @types/jest@30.0.0 ${NEWEST_MSW_2} @babel/preset-typescript@7.27.1 @babel/plugin-transform-modules-commonjs@7.27.1`,
    api: {
      type: 'module',
      jest: { extensionsToTreatAsEsm: ['.ts'], transform: { '\\.ts$': ['babel-jest', BABEL] } },
    },
    web: {
      jest: {
        testEnvironment: 'jest-fixed-jsdom',
        transform: {
          '\\.ts$': ['babel-jest', { ...BABEL, plugins: ['@babel/plugin-transform-modules-commonjs'] }],
        },
      },
    },
    env: { NODE_OPTIONS: '--experimental-vm-modules' },
  },
]
const IN_BOTH = ['jest-fixed-jsdom@0.0.11', 'typescript@5.9.3', '@types/node@20.19.43']
const COMPILER = {
  module: 'commonjs',
  target: 'es2022',
  strict: true,
  esModuleInterop: true,
  skipLibCheck: true,
  // Spares ts-jest a type check for each mutant. `tsc` checks the types below.
  isolatedModules: true,
  // As an ES module, the API's test must spell out its imports.
  allowImportingTsExtensions: true,
  noEmit: true,
}

/** Runs the sample's tests of the mock, and gives each one's title with the words of its failure. */
function outcomes(place: Place, ...files: string[]) {
  const { stdout } = run(
    { ...place, env: {} },
    'node_modules/.bin/jest',
    '-c=mock/jest.config.js',
    '-i',
    '--json',
    ...files,
  )
  const results: { assertionResults: { title: string; failureMessages: string[] }[] }[] =
    JSON.parse(stdout).testResults
  return results
    .flatMap(({ assertionResults }) => assertionResults)
    .map(({ title, failureMessages }) => [title, failureMessages.join('\n')] as const)
}

describe.for(STACKS)('$name', ({ name, packages, api, web, env }) => {
  const place = { cwd: join(inject('scratch'), name), node: inject('oldestNode'), env }

  beforeAll(() => {
    copySample(place.cwd, 'jest')
    const files = {
      'package.json': {},
      'tsconfig.json': { compilerOptions: COMPILER },
      'apps/api/package.json': api,
      'apps/web/package.json': web,
    }
    for (const [file, json] of Object.entries(files))
      writeFileSync(join(place.cwd, file), JSON.stringify(json))
    install(place, inject('tarball'), ...packages.split(' '), ...IN_BOTH)
  }, 600_000)

  test.for(['commonjs', 'nodenext'])('has types under `module: %s`', (module) => {
    expect(mustRun(place, 'node_modules/.bin/tsc', '--noEmit', '--module', module)).toBe('')
  })

  test('useMockApi fails the tests that break the contract, and no others', () => {
    const inNodeAndJsdom = [
      ['an override', ''],
      ['a broken request', expect.stringContaining('GET /you')],
      ['the test after both', ''],
      ['a broken request in a later hook', expect.stringContaining('GET /late')],
      ['a provider beside the mock', ''],
      ['fake timers, left on', ''],
    ]
    expect(outcomes(place, 'hooks')).toEqual([...inNodeAndJsdom, ...inNodeAndJsdom])
    expect(Object.fromEntries(outcomes(place, 'concurrent.test', 'jsdom.test'))).toEqual({
      'a concurrent test': expect.stringContaining('cannot serve concurrent tests'),
      'the entry points load under stock jsdom': '',
      'the mock under stock jsdom': expect.stringContaining('install `jest-fixed-jsdom`'),
    })
  })

  test('catches a drift', () => expectToCatchDrift(place), 600_000)

  test('loads the newest MSW 2 with no setting for it, also for a test that imports it', () => {
    if (!packages.includes(NEWEST_MSW_2)) install(place, NEWEST_MSW_2)
    expect(Object.fromEntries(outcomes(place, 'imports-msw'))).toEqual({
      'a fixture beside a handler': '',
      'MSW before the toolkit': '',
    })
    expect(
      run({ ...place, cwd: join(place.cwd, 'apps/web'), env: {} }, '../../node_modules/.bin/jest'),
    ).toMatchObject({
      status: 0,
      output: expect.stringContaining('2 passed'),
    })
  })

  test.for([
    ['1.3.5', 'needs MSW 2.2 or later, and this is MSW 1.3.5'],
    ['3.0.0', 'MSW 3.0.0 has ES modules, which Jest cannot load from CommonJS'],
  ] as const)('names MSW %s, which it cannot use', ([version, words]) => {
    install(place, `msw@${version}`)
    expect(outcomes(place, 'hooks')[0]).toEqual(['an override', expect.stringContaining(words)])
  })
})
