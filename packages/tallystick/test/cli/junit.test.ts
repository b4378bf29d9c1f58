import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { toJunit } from '../../src/cli/junit.ts'
import { answering, serve } from '../provider/serve.ts'
import { writeFiles } from '../support/make-folder.ts'
import { api, served, testFile, testResult, verified, web } from '../support/reports.ts'
import { FIXTURE_FILE, health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystick } from '../support/tallystick.ts'

const parser: DOMParser = new new (createRequire(import.meta.url)('jsdom').JSDOM)().window.DOMParser()
const CHECK = ['check', '--junit', 'out/junit.xml', '--from', 'report.json']
const written = (root: string) => readFileSync(join(root, 'out/junit.xml'), 'utf8')

/** Each case's name and outcome. What is not well-formed has none. */
const casesIn = (xml: string) =>
  [...parser.parseFromString(xml, 'text/xml').querySelectorAll('testcase')].map((each) => [
    each.getAttribute('name'),
    each.firstElementChild?.tagName ?? 'passed',
  ])

test('check has a case for each row, and for each finding with no row', async () => {
  const signIn = { route: 'POST /in', errors: { denied: { status: 401 }, locked: { status: 423 } } }
  const old = { file: FIXTURE_FILE, fixture: 'old', code: 'bare' }
  const root = sampleWorkspace({
    fixtures: { signIn, old: { res: {} } },
    config: {
      ignore: [
        { error: 'locked', reason: 'Slow.' },
        { error: 'denied', code: 'unused', reason: 'Soon.' },
      ],
    },
    tests: [api(verified(signIn)), web(served(signIn)), testFile('apps/web', testResult('failed'))],
    files: { 'tallystick.baseline.json': { version: 1, check: [old] } },
  })
  expect(await tallystick(root, ...CHECK)).toMatchObject({ exitCode: 1 })
  expect(casesIn(written(root))).toEqual([
    ['signIn (POST /in)', 'passed'],
    ['signIn (POST /in), error denied', 'failure'],
    ['signIn (POST /in), error locked', 'skipped'],
    ['old', 'skipped'],
    ['failing: web: "a failed test" failed in apps/web/test/a.test.ts.', 'failure'],
  ])
  expect(written(root)).toContain('tests="5" failures="2" errors="0" skipped="2"')
  expect(written(root)).toContain('unverified: No API test checks this fixture. In an API test, call')
  expect(written(root)).toContain('In the baseline (bare: This fixture has no route)')
  expect(written(root), "a test's output may hold anything").not.toContain('boom')
})

test("a run that breaks off does not leave an earlier run's green file", async () => {
  const root = sampleWorkspace({ tests: [api(verified(health)), web(served(health))] })
  await tallystick(root, ...CHECK)
  expect(casesIn(written(root))).toEqual([['health (GET /health)', 'passed']])
  writeFiles(root, { 'report.json': '{' })
  expect(await tallystick(root, ...CHECK)).toMatchObject({ exitCode: 2 })
  expect(casesIn(written(root))).toEqual([['the run finishes', 'failure']])
})

test.for([
  [['--junit', 'apps'], 'it is a folder'],
  [['--junit', 'report.json', '--from', './report.json'], 'would overwrite report.json'],
] as const)('refuses %j before any suite runs', async ([flags, problem]) => {
  const { exitCode, stderr } = await tallystick(sampleWorkspace({}), 'check', ...flags)
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(`^error: .*${problem}`)])
})

test('verify has a case for each request, and no credential', async () => {
  const keyed = {
    route: 'GET /keyed',
    headers: { 'x-api-key': 'first-key' },
    rules: { 'headers.x-api-key': { oneOf: ['first-key', 'second-key'] } },
  }
  const root = sampleWorkspace({
    fixtures: { health, keyed, old: { res: {} } },
    config: { ignore: [{ code: 'bare', reason: 'Soon.' }] },
  })
  const { url } = await serve(answering({ ok: 'bad token t0k3n-of-ada' }))
  const flags = ['--variants', '--header', 'authorization: Bearer t0k3n-of-ada', '--junit', 'out/junit.xml']
  expect(await tallystick(root, 'verify', '--url', url, ...flags)).toMatchObject({ exitCode: 1 })
  expect(casesIn(written(root))).toEqual([
    ['health (GET /health)', 'failure'],
    ['keyed (GET /keyed)', 'passed'],
    ['keyed (GET /keyed), headers.x-api-key = "[redacted]"', 'passed'],
    ['old', 'skipped'],
  ])
  expect(written(root)).toContain('bad token [redacted]')
})

test('any text gives well-formed XML, and what XML can hold comes back', async () => {
  const fit = ['<', '>', '&', '"', "'", ']]>', '&#0;', '\t', '\n', '\r', '😀', 'é', '</testcase>']
  const unfit = ['\0', '\x1b', '\x85', '\ud800', '\udc00', '\ufffe', '\uffff']
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...fit, ...unfit)), (pieces) => {
      const text = pieces.join('')
      const failed = {
        name: text,
        file: text,
        diagnostics: [
          { code: 'unused', message: text },
          { code: 'unused', message: text, status: 'warning' },
        ],
      }
      const xml = toJunit(
        text,
        [failed, { name: text, diagnostics: [{ code: 'unused', message: text, status: 'ignored' }] }],
        (same) => same,
      )
      const name = pieces.every((piece) => fit.includes(piece)) ? text : expect.any(String)
      expect(Buffer.from(xml).toString()).toBe(xml)
      expect(casesIn(xml)).toEqual([
        [name, 'failure'],
        [name, 'skipped'],
      ])
    }),
    { seed: 1 },
  )
})
