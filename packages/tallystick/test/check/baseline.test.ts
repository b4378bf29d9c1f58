import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/make-folder.ts'
import { api, report, served, testFile, testResult, verified, web } from '../support/reports.ts'
import { checkSample, FIXTURE_FILE, health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

const FILE = 'tallystick.baseline.json'
const about = { file: FIXTURE_FILE, fixture: 'health', route: 'GET /health' }
const unused = { ...about, code: 'unused' }
const hole = { ...about, code: 'client-unused', kind: 'rename', path: 'res.ok' }
const green = [api(verified(health)), web(served(health))]

const check = (root: string, ...flags: string[]) =>
  tallystick(root, 'check', ...flags, '--from', 'report.json')
const baselineIn = (root: string) => JSON.parse(readFileSync(join(root, FILE), 'utf8'))
const holding = (...check: object[]) => ({ [FILE]: { version: 1, check, drift: [hole] } })

test('known findings pass, a new one fails, and a mended one can go', async () => {
  const root = sampleWorkspace({})
  expect(await check(root, '--update-baseline')).toMatchObject({ exitCode: 0 })
  expect(baselineIn(root)).toEqual({
    version: 1,
    check: [unused, { ...about, code: 'unverified' }],
    drift: [],
  })

  const known = await check(root)
  expect(known.exitCode).toBe(0)
  expect(known.stdout).toMatch(/○ known +○ known.*! No new findings, but 2 known in the baseline\./s)

  writeFiles(root, {
    [FIXTURE_FILE]: { health, old: { res: {} } },
    'report.json': report(api(verified(health)), web()),
  })
  const { exitCode, stdout } = await check(root)
  expect(exitCode).toBe(1)
  expect(stdout).toContain('✗ 1 new finding and 1 known in the baseline.')
  expect(stdout).toMatch(
    /1 known finding is gone, .*--update-baseline\.\n +unverified health \(No API test checks this fixture\)\n/,
  )
})

test("an update drops what is mended, and leaves drift's part alone", async () => {
  const root = sampleWorkspace({ tests: green, files: holding(unused) })
  expect((await check(root, '--update-baseline')).stdout).toContain('The contract holds')
  expect(baselineIn(root)).toEqual({ version: 1, check: [], drift: [hole] })
})

test('the file does not depend on the order of the fixtures', async () => {
  const [a, b] = [{ route: 'GET /a' }, { route: 'GET /Z' }]
  const written = async (fixtures: object) => {
    const root = sampleWorkspace({ fixtures })
    await check(root, '--update-baseline')
    return readFileSync(join(root, FILE), 'utf8')
  }
  expect(await written({ a, b })).toBe(await written({ b, a }))
})

test.for([
  { error: 'down' },
  { path: 'res.ok' },
  { side: 'web' },
  { route: 'GET /status' },
  { file: 'other.fixture.ts' },
  { code: 'unverified' },
  { fixture: undefined },
])('an entry that differs by %o hides nothing', async (other) => {
  const sample = { tests: [api(verified(health)), web()], files: holding({ ...unused, ...other }) }
  expect(await checkSample(sample)).toMatchObject({ exitCode: 1, codes: ['unused'] })
})

test('a name is the same however its accents are spelt', async () => {
  const sample = {
    fixtures: { café: health },
    tests: [api(verified(health)), web()],
    files: holding({ ...unused, fixture: 'café'.normalize('NFD') }),
  }
  expect(await checkSample(sample)).toMatchObject({ exitCode: 0 })
})

test('a known `unused` does not hide that a client is served another version', async () => {
  const other = served({ ...health, res: { ok: 1 } }, { route: health.route })
  const sample = { tests: [api(verified(health)), web(other)], files: holding(unused) }
  expect((await checkSample(sample)).codes).toEqual(['unlisted'])
})

test('a variant is known by side and by value, and its value is not written', async () => {
  const withOptions = (...oneOf: string[]) => ({
    ...health,
    res: { key: 'a' },
    rules: { 'res.key': { oneOf } },
  })
  const sampleOf = (fixture: typeof health | ReturnType<typeof withOptions>, ...admin: object[]) => ({
    fixtures: { health: fixture },
    config: { consumers: ['apps/web', 'apps/admin'] },
    tests: [
      api(verified(fixture)),
      web(served(fixture)),
      testFile('apps/admin', testResult('passed', ...admin)),
    ],
  })
  const first = withOptions('a', 'hunter = 2')
  const root = sampleWorkspace(sampleOf(first))
  await check(root, '--update-baseline')
  expect(baselineIn(root).check, 'a warning is no finding').toEqual([])
  await check(root, '--update-baseline', '--strict')
  const files = { [FILE]: readFileSync(join(root, FILE), 'utf8') }
  expect(files[FILE]).toMatch(/"res.key = #\w{12}"/)
  expect(files[FILE]).not.toContain('hunter')

  await check(root, '--update-baseline')
  expect(readFileSync(join(root, FILE), 'utf8'), 'a plain update keeps them').toBe(files[FILE])
  const bySide = await checkSample({ ...sampleOf(first, served(first)), files }, '--strict')
  expect(bySide.findings).toMatchObject([{ code: 'unserved', side: 'admin' }])
  const byValue = await checkSample({ ...sampleOf(withOptions('a', 'hunter = 3')), files }, '--strict')
  expect(byValue.codes).toEqual(['unseen', 'unserved'])
})

test.for([
  ['failing', { tests: [...green, testFile('apps/web', testResult('failed'))] }],
  ['invalid', { tests: green, fixtures: { health: { ...health, status: 'ok' } } }],
] as const)('%s is never written, and such a run drops nothing', async ([code, { tests, ...sample }]) => {
  const root = sampleWorkspace({ ...sample, tests: [...tests], files: holding(unused) })
  expect(JSON.parse((await check(root, '--json')).stdout)).not.toHaveProperty('removable')
  const { exitCode, stdout } = await check(root, '--json', '--update-baseline')
  expect([exitCode, JSON.parse(stdout).findings]).toMatchObject([1, [{ code }]])
  expect(baselineIn(root).check).toEqual([unused])
})

test('keeps what a missing shard or --fixtures may have hidden', async () => {
  const elsewhere = { ...unused, file: 'packages/fixtures/src/all.fixture.json.old' }
  const unlisted = { route: 'GET /other', code: 'unlisted', side: 'web' }
  const root = sampleWorkspace({ tests: green, files: holding(unused, elsewhere, unlisted) })
  await check(root, '--update-baseline', '--fixtures', FIXTURE_FILE)
  expect(baselineIn(root).check).toEqual([elsewhere, unlisted])
  await check(root, '--update-baseline')
  expect(baselineIn(root).check).toEqual([unlisted])
})

test('a saved result reports its known findings, and passes', async () => {
  const root = sampleWorkspace({
    tests: [api(verified(health)), web()],
    files: holding(unused, { ...about, code: 'unverified' }),
  })
  const { stdout } = await check(root, '--json')
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [],
    baselined: [unused],
    removable: [{ code: 'unverified' }],
  })
  writeFiles(root, { 'check.json': stdout })
  expect(await tallystick(root, 'report', 'check.json', '--out', 'page.html')).toMatchObject({
    exitCode: 0,
    stdout: 'No new findings, but 1 known in the baseline. Wrote page.html.\n',
  })
  expect(readFileSync(join(root, 'page.html'), 'utf8')).toMatch(
    /1 known finding is gone.*was served health.*1 known</s,
  )
})

test.for<[unknown, string]>([
  ['', 'is empty'],
  ['{\n<<<<<<< HEAD\n', 'has a merge conflict'],
  [[], '`version` must be 1'],
  [{ version: 2 }, 'has version 2, and this release reads version 1'],
  [{ version: 1, check: {} }, '`check` must be an array'],
  [{ version: 1, check: [{ code: 'failing' }] }, '`check[0].code` must be one of'],
  [
    { version: 1, check: [{ ...unused, eror: 'down' }] },
    '`check[0].eror` is not a known key; did you mean `error`?',
  ],
  [{ version: 1, drift: [{ ...hole, path: 1 }] }, '`drift[0].path` must be a string'],
])('refuses the baseline %j, and leaves it as it is', async ([content, problem]) => {
  const root = sampleWorkspace({ files: { [FILE]: content } })
  const before = readFileSync(join(root, FILE), 'utf8')
  const { exitCode, stderr } = await tallystick(root, 'check', '--update-baseline')
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/^error: .*tallystick\.baseline\.json .*\n$/)])
  expect(stderr).toContain(problem)
  expect(readFileSync(join(root, FILE), 'utf8')).toBe(before)
})

test('only an update writes the file', async () => {
  const root = sampleWorkspace({})
  await check(root)
  expect(existsSync(join(root, FILE))).toBe(false)
})
