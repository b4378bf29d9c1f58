import { readFileSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { CHECK_CODES } from '../../src/diagnostics/catalogue.ts'
import { api, served, testFile, testResult, verified, web } from '../support/reports.ts'
import { checkSample, FIXTURE_FILE, health } from '../support/sample-workspace.ts'

vi.setConfig({ testTimeout: 60_000 })

const green = [api(verified(health)), web(served(health))]
const user = {
  route: 'GET /users/:id',
  params: { id: 1 },
  res: { bio: 'Hello', tags: ['a'] },
  rules: { 'res.bio': { nullable: true }, 'res.tags': { min: 0 } },
  errors: { gone: { status: 410, res: { why: 'left' }, rules: { 'res.why': { optional: true } } } },
}

test('a fixture that both sides hold has no findings', async () => {
  const { exitCode, stdout } = await checkSample({ tests: green })
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    findings: [],
    warnings: [],
    sides: expect.any(Array),
    rows: expect.any(Array),
  })
  expect(exitCode).toBe(0)
})

test('findings stack, and name the fixture with its file', async () => {
  const { exitCode, findings } = await checkSample({})
  const about = { fixture: 'health', file: FIXTURE_FILE, route: 'GET /health' }
  expect(findings).toEqual([
    { code: 'unverified', ...about, message: 'No passing test in api verified health.' },
    { code: 'unused', ...about, message: 'No passing test in web was served health.' },
  ])
  expect(exitCode).toBe(1)
})

test('invalid and bare are the only findings of their fixtures', async () => {
  const fixtures = { typo: { ...health, stauts: 201 }, bare: { req: {}, res: {} }, alsoBare: { res: {} } }
  const { findings, exitCode } = await checkSample({ fixtures, config: { routes: [health.route] } })
  expect(findings).toMatchObject([
    { code: 'invalid', fixture: 'typo', path: 'stauts', message: expect.stringContaining('stauts') },
    { code: 'bare', fixture: 'bare' },
    { code: 'bare', fixture: 'alsoBare' },
  ])
  expect(exitCode).toBe(1)
})

test('identity is route and name, whatever the parameters are called', async () => {
  const fixtures = {
    first: { route: 'GET /users/:id', params: { id: 1 } },
    named: { route: 'GET /users/:id', params: { id: 1 }, name: 'other' },
    second: { route: 'GET /users/:userId', params: { userId: 2 } },
  }
  const { findings } = await checkSample({ fixtures })
  expect(findings.filter(({ code }) => code === 'duplicate')).toMatchObject([
    { fixture: 'second', message: expect.stringContaining(`as first in ${FIXTURE_FILE}`) },
  ])
})

test('each error, and each loose path, needs evidence of its own', async () => {
  const filled = ['res.bio', 'res.why']
  const tests = [api(verified(user, { filled })), web(served(user, { error: 'gone', filled }))]
  const { findings } = await checkSample({ fixtures: { user }, tests })
  expect(findings.map(({ code, error, path }) => [code, error, path])).toEqual([
    ['unverified', 'gone', undefined],
    ['unused', undefined, undefined],
    ['unexercised', undefined, 'res.tags'],
    ['unexercised', 'gone', 'res.why'],
  ])
})

test('loose paths may be filled by different tests', async () => {
  const tests = [
    api(verified(user, { filled: ['res.bio'] }), verified(user, { error: 'gone', filled: ['res.why'] })),
    api(verified(user, { filled: ['res.tags'] })),
    web(served(user), served(user, { error: 'gone' })),
  ]
  expect(await checkSample({ fixtures: { user }, tests })).toMatchObject({ exitCode: 0, codes: [] })
})

describe('evidence', () => {
  const codesWith = async (file: ReturnType<typeof api>) =>
    (await checkSample({ tests: [file, web(served(health))] })).codes

  test.for(['skipped', 'pending', 'todo', 'disabled'])('a %s test gives none', async (status) => {
    expect(await codesWith(testFile('apps/api', testResult(status, verified(health))))).toEqual([
      'unverified',
    ])
  })

  test('a failed test gives none, but its neighbour does', async () => {
    const red = testResult('failed', verified(health))
    expect(await codesWith(testFile('apps/api', red))).toEqual(['failing', 'unverified'])
    expect(await codesWith(testFile('apps/api', red, testResult('passed', verified(health))))).toEqual([
      'failing',
    ])
  })

  test('unpinned, it rides on any test, and needs its whole file green', async () => {
    const loose = verified(health, { unpinned: true })
    expect(await codesWith(testFile('apps/api', testResult('skipped', loose)))).toEqual([])
    const beside = testFile('apps/api', testResult('passed', loose), testResult('failed'))
    expect(await codesWith(beside)).toEqual(['failing', 'unverified'])
    expect(await codesWith({ ...api(loose), status: 'failed' })).toEqual(['failing', 'unverified'])
  })

  test('for another version of the fixture, it does not count', async () => {
    expect(await codesWith(api(verified({ ...health, res: { ok: false } })))).toEqual(['unverified'])
  })

  test('from the wrong side, it does not count', async () => {
    const { codes } = await checkSample({ tests: [api(served(health)), web(verified(health))] })
    expect(codes).toEqual(['unverified', 'unused'])
  })

  test('one consumer is enough', async () => {
    const config = { consumers: ['apps/admin', 'apps/web'] }
    expect(
      await checkSample({ config, tests: [...green, testFile('apps/admin', testResult('passed'))] }),
    ).toMatchObject({ exitCode: 0, codes: [] })
  })
})

describe('failing', () => {
  test('names the test, the file and the error, with no stack', async () => {
    const { findings } = await checkSample({ tests: [...green, testFile('apps/web', testResult('failed'))] })
    const message = 'web: "a failed test" failed in apps/web/test/a.test.ts.\nError: boom'
    expect(findings).toEqual([{ code: 'failing', message }])
  })

  test('a file that did not load', async () => {
    const broken = { ...testFile('apps/api'), status: 'failed', message: 'Cannot find module x' }
    const { findings } = await checkSample({ tests: [...green, broken] })
    expect(findings).toEqual([
      { code: 'failing', message: expect.stringContaining('\nCannot find module x') },
    ])
  })

  test('a report that failed with no red test', async () => {
    const { codes } = await checkSample({ files: { 'report.json': { success: false, testResults: green } } })
    expect(codes).toEqual(['failing'])
  })
})

describe('ignore', () => {
  const ignoring = (entries: object[], sample = {}) =>
    checkSample({ ...sample, config: { ignore: entries.map((entry) => ({ ...entry, reason: 'Known.' })) } })
  const all = ['unverified', 'unverified', 'unused', 'unused', 'unexercised', 'unexercised', 'unexercised']

  test.for([
    [{ fixture: 'user' }, []],
    [{ route: 'GET /users/:other' }, []],
    [{ fixture: 'other' }, all],
    [{ route: 'PUT /users/:id' }, all],
    [{ error: 'gone' }, ['unverified', 'unused', 'unexercised', 'unexercised']],
    [{ code: 'unused', fixture: 'user' }, all.filter((code) => code !== 'unused')],
    [{ path: 'res' }, all.slice(0, 4)],
    [{ path: 'res.bi' }, all],
    [{ path: 'errors.gone.res' }, all.slice(0, 6)],
  ] as const)('%j leaves %j', async ([entry, left]) => {
    const { codes, exitCode } = await ignoring([entry], { fixtures: { user } })
    expect({ codes, exitCode }).toEqual({ codes: left, exitCode: left.length > 0 ? 1 : 0 })
  })

  test('only an entry with a code can be stale', async () => {
    const entries = [
      { fixture: 'health' },
      { code: 'unused', fixture: 'health' },
      { code: 'bare', fixture: 'gone' },
    ]
    const { findings } = await ignoring(entries, { tests: green })
    expect(findings).toEqual([
      {
        code: 'stale-ignore',
        fixture: 'health',
        file: FIXTURE_FILE,
        message: expect.stringContaining('ignore[1]'),
      },
      {
        code: 'stale-ignore',
        message: 'ignore[2] (code bare, fixture gone) matches nothing. Its reason: Known.',
      },
    ])
  })

  test('two entries that excuse one finding are both in use', async () => {
    const entries = [{ code: 'unused' }, { code: 'unused', fixture: 'health' }]
    expect((await ignoring(entries)).codes).toEqual(['unverified'])
  })

  test('invalid is excused only by its code', async () => {
    const fixtures = { typo: { ...health, stauts: 201 } }
    expect((await ignoring([{ fixture: 'typo' }], { fixtures })).codes).toEqual(['invalid'])
    expect(await ignoring([{ code: 'invalid' }], { fixtures })).toMatchObject({ exitCode: 0 })
  })
})

test('the docs have a heading for each code', () => {
  const page = readFileSync(new URL('../../../../docs/check.md', import.meta.url), 'utf8')
  expect([...page.matchAll(/^### `(.+)`/gm)].map(([, code]) => code)).toEqual(CHECK_CODES)
})
