import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import manifest from '../package.json' with { type: 'json' }

// It refuses to load outside Jest.
vi.mock('@jest/globals', () => ({}))

// A name that has shipped is never taken out of this list: see docs/compatibility.md.
const PUBLIC = {
  index: {
    values: [
      'matchRequest',
      'matchResponse',
      'toRequest',
      'toResponse',
      'validateFixture',
      'variants',
      'vary',
    ],
    types: ['Config', 'ErrorOf', 'Fixture', 'Mismatch', 'Problem', 'RequestOf', 'ResponseOf'],
  },
  supertest: { values: ['provider'], types: ['Provider', 'ProviderOptions'] },
  msw: { values: ['mockApi'], types: ['MockApi', 'MockOptions'] },
  vitest: { values: ['matchers', 'useMockApi'], types: ['TestApi'] },
  jest: { values: ['matchers', 'useMockApi'], types: ['TestApi'] },
  playwright: { values: ['useMockApi'], types: ['TestApi'] },
  resources: { values: ['createFixtures', 'defineFixture'], types: [] },
  formats: { values: ['fromHar', 'fromOpenApi', 'fromPact', 'toOpenApi', 'toPact'], types: [] },
}

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')
const subpath = (entry: string) => (entry === 'index' ? '' : `/${entry}`)

test('the package has these entry points, and no others', () => {
  const entries = Object.keys(PUBLIC).map((entry) => [
    `.${subpath(entry)}`,
    { require: `./dist/cjs/${entry}.cjs`, default: `./dist/${entry}.js` },
  ])

  expect(manifest.exports).toEqual({
    ...Object.fromEntries(entries),
    './jest/test-runner': './dist/cjs/jest/test-runner.cjs',
    './package.json': './package.json',
  })
})

test('no bundler may skip an entry point that hands over the adapters', () => {
  const wiring = Object.keys(PUBLIC).filter((entry) =>
    read(`../src/${entry}.ts`).includes('registerAdapters('),
  )

  expect(manifest.sideEffects).toEqual(expect.arrayContaining(wiring.map((entry) => `./dist/${entry}.js`)))
})

test.for(Object.entries(PUBLIC))('%s exports these names, and no others', async ([entry, names]) => {
  // Types leave no trace at run time, so they are read from the source. Any export but a list fails.
  const exports = read(`../src/${entry}.ts`).matchAll(/^export (?:(?:type )?\{([^}]*)\}|.*)/gm)
  const written = [...exports].flatMap(([line, list]) => list?.match(/\w+(?=\s*(,|$))/g) ?? line)

  expect(Object.keys(await import(`../src/${entry}.ts`)).sort()).toEqual(names.values)
  expect(written.sort()).toEqual([...names.values, ...names.types].sort())
})

test.for(Object.entries(PUBLIC))('the compatibility page lists the names of %s', ([entry, names]) => {
  const row = read('../../../docs/compatibility.md')
    .split('\n')
    .find((line) => line.startsWith(`| \`tallystick${subpath(entry)}\` |`))

  expect(row?.match(/(?<=`)\w+(?=`)/g)?.filter((name) => name !== 'tallystick')).toEqual([
    ...names.values,
    ...names.types,
  ])
})
