import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { validateFixture } from '../../src/index.ts'
import { makeFolder, writeFiles } from '../support/make-folder.ts'
import { api, served, verified, web } from '../support/reports.ts'
import { FIXTURE_FILE, health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'
import { drift, hole, mutant, runReport, SIDES, shard, unstated } from './results.ts'

const id = mutant('res.id')
const name = mutant('res.name')
const clean = { version: 1, findings: [] }
const uncovered = { version: 1, findings: [{ code: 'uncovered', route: 'GET /a', message: 'No fixture.' }] }
const warned = { ...clean, warnings: [{ code: 'unsent', fixture: 'user', message: 'Never sent.\ntest()' }] }
const lacking = { unstated: [unstated('res.nickname')] }

test.for([
  [[drift([id]), clean], 0, 'The contract holds'],
  [[drift([])], 0, 'No mutants were tried'],
  [[drift([hole('res.id')]), clean], 1, 'The contract has 1 hole'],
  [[drift([id]), uncovered], 1, 'The contract has 1 finding'],
  [
    [shard(1, 2, hole('res.id')), shard(2, 2, hole('res.name')), uncovered],
    1,
    'The contract has 2 holes and 1 finding',
  ],
  [[drift([id], lacking)], 1, 'The contract has 1 unstated key'],
  [[drift([hole('res.id')], lacking), warned], 1, 'The contract has 1 hole, 1 unstated key and 1 warning'],
  [
    [
      { ...shard(2, 2, name), unstated: [] },
      { ...shard(1, 2, id), ...lacking },
    ],
    1,
    'The contract has 1 unstated key',
  ],
  [[warned], 0, 'No findings, but 1 warning'],
  [[drift([id], { unmeasured: ['consumer'] })], 0, 'No hole found, but no consumer was measured'],
  [
    [drift([id], { unmeasured: ['consumer'] }), warned],
    0,
    'No hole found, but 1 warning, and no consumer was measured',
  ],
  [
    [drift([id], { unstated: [], partlyWatched: [{ side: 'web', test: 'a' }] })],
    0,
    'No hole found, but the search for unstated keys was incomplete',
  ],
  [[drift([id], { unselected: 2 })], 0, 'No hole found, but drift skipped 2 fixtures'],
  [[shard(1, 2, hole('res.id'))], 2, 'Incomplete, with 1 hole so far'],
] as const)('verdict %#, with its exit code', async ([documents, exitCode, headline]) => {
  const result = await runReport(Object.fromEntries(documents.map((each, i) => [`${i}.json`, each])))
  expect(result).toMatchObject({ exitCode, stdout: `${headline}. Wrote out/report.html.\n` })
  expect(result.page).toContain(`<h1>${headline}</h1>`)
})

test('shards in any order give the page of the whole run', async () => {
  const merged = await runReport({ 'a.json': shard(2, 2, name), 'b.json': shard(1, 2, id) })
  expect(merged.exitCode).toBe(0)
  expect(merged).toEqual(await runReport({ 'all.json': drift([id, name]) }))
})

test('missing shards are named on stderr and in the page, which calls nothing sound', async () => {
  const { exitCode, stderr, page } = await runReport({ 'a.json': shard(2, 3, id) })
  expect(exitCode).toBe(2)
  expect(stderr).toContain('Shards 1/3 and 3/3 are missing')
  expect(page).toContain('Shards 1/3 and 3/3 are missing')
  expect(page).not.toMatch(/contract holds|no holes/)
})

test.for([
  [shard(1, 2, id), 'are both shard 1/2'],
  [shard(2, 3, name), 'are split differently: shard 1/2 and shard 2/3'],
  [drift([name]), 'are split differently: a whole run and shard 1/2'],
  [
    { ...shard(2, 2), fixtures: drift([], {}, { res: {} }).fixtures },
    'different fixtures, such as user in user.fixture.ts',
  ],
  [{ ...shard(2, 2), sides: [SIDES[0]] }, 'ran on different sides'],
  [{ ...shard(2, 2), unmeasured: ['consumer'] }, 'ran on different sides'],
  [{ ...shard(2, 2), unstated: [] }, 'are of a strict run and a plain one'],
  [drift([], { unstated: [{ ...unstated('res.a'), sides: 'web' }] }), '`unstated[0].sides` must be an array'],
  [{ ...clean, warnings: [{ code: 'unsent' }] }, '`warnings[0].message` is missing'],
  [shard(2, 2, id), 'both have the rename of res.id in user'],
  [{ ...clean, version: 2 }, 'has version 2, and this release reads version 1'],
  [{ findings: [] }, '`version` must be 1'],
  ['null', 'has neither `findings` nor `mutants`'],
  ['', 'is empty'],
  ['{"version": 1, "mut', 'is cut off'],
  [{ testResults: [] }, "is a test runner's report"],
  [{ ...clean, routes: [], doubts: [] }, 'is a result of scan'],
  [{ ...clean, mutants: [] }, 'has both'],
  [drift([id, mutant('res.name', { ok: 'false' })]), '`mutants[1].ok` must be true or false'],
  [drift([mutant('res.name', { holes: ['other'] })]), '`mutants[0].holes[0]` must be one of'],
  [{ version: 1, findings: [{ code: 'bare' }] }, '`findings[0].message` is missing'],
  [shard(3, 2), '`shard.index` must be a whole number from 1 to 2'],
  [drift([], {}, { res: JSON.parse('['.repeat(600) + ']'.repeat(600)) }), 'is nested deeper than 260 levels'],
] as const)('refusal %#, which names the file and writes nothing', async ([document, message]) => {
  const { exitCode, stderr, page } = await runReport({ 'a.json': shard(1, 2, id), 'b.json': document })
  expect(stderr).toContain(message)
  expect(stderr).toContain('b.json')
  expect({ exitCode, page }).toEqual({ exitCode: 2, page: undefined })
})

test('opens the result of the deepest valid fixture', async () => {
  const value = { res: JSON.parse('['.repeat(256) + ']'.repeat(256)) }
  expect(validateFixture(value)).toEqual([])
  expect(await runReport({ 'a.json': drift([id], {}, value) })).toMatchObject({ exitCode: 0 })
})

test('a fixture that drift did not try is not said to have no holes', async () => {
  const rows = [{ fixture: 'team', verified: true, servedTo: ['web'], ignored: [] }]
  const { page } = await runReport({ 'a.json': { ...clean, rows }, 'b.json': drift([id]) })
  expect(page).toMatch(/>user<.*?no holes.*?>team<.*?no findings/s)
})

test('two results of check are refused', async () => {
  expect((await runReport({ 'a.json': uncovered, 'b.json': clean })).stderr).toContain(
    'both results of check',
  )
})

test.for(['utf8', 'utf16le'] as const)('reads %s with a byte-order mark', async (encoding) => {
  const saved = Buffer.from(`\uFEFF${JSON.stringify(drift([id]))}\r\n`, encoding)
  expect(await runReport({ 'a.json': saved })).toEqual(await runReport({ 'a.json': drift([id]) }))
})

test('reads a result that has only the documented fields', async () => {
  const mutants = [{ fixture: 'user', kind: 'rename', path: 'res.id', caughtBy: ['api'], ok: false }]
  const { exitCode, page } = await runReport({ 'a.json': { version: 1, mutants } })
  expect(exitCode).toBe(1)
  expect(page).toContain('rename hole: api')
  expect(page).not.toContain('undefined')
})

test('does not overwrite a result', async () => {
  const dir = makeFolder({ 'a.json': clean })
  const { exitCode } = await tallystick(dir, 'report', 'a.json', '--out', './a.json')
  expect(exitCode).toBe(2)
  expect(JSON.parse(readFileSync(join(dir, 'a.json'), 'utf8'))).toEqual(clean)
})

test('check --html writes the page that report makes from check --json', { timeout: 60_000 }, async () => {
  const root = sampleWorkspace({
    fixtures: { health, old: { route: 'GET /old' } },
    config: { ignore: [{ fixture: 'old', code: 'unused', reason: 'Retired.' }] },
    tests: [api(verified(health)), web(served(health))],
  })
  const checked = await tallystick(root, 'check', '--from', 'report.json', '--json', '--html', 'new/a.html')
  expect(checked.exitCode).toBe(1)
  expect(JSON.parse(checked.stdout)).toMatchObject({
    sides: SIDES,
    rows: [
      {
        fixture: 'health',
        file: FIXTURE_FILE,
        route: 'GET /health',
        verified: true,
        servedTo: ['web'],
        ignored: [],
      },
      { fixture: 'old', verified: false, servedTo: [], ignored: ['unused'] },
    ],
  })

  writeFiles(root, { 'check.json': checked.stdout })
  await tallystick(root, 'report', 'check.json', '--out', 'b.html')
  const page = readFileSync(join(root, 'new/a.html'), 'utf8')
  expect(page).toMatch(/verified 1 of 1.*served 1 of 1.*verified 0 of 1.*served 0 of 1/s)
  expect(page).toBe(readFileSync(join(root, 'b.html'), 'utf8'))
})

test.for([
  ['apps', 'it is a folder, not a file'],
  ['report.json/page.html', 'part of its path is a file'],
] as const)('check refuses --html %s before it runs a suite', async ([path, reason]) => {
  const { exitCode, stderr } = await tallystick(sampleWorkspace({}), 'check', '--html', path)
  expect(exitCode).toBe(2)
  expect(stderr).toMatch(new RegExp(`^error: Cannot write .*${reason}`))
})
