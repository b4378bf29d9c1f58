import { basename, dirname, join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { findExport, underActions } from '../../src/cli/github.ts'
import { diagnosticsOfDrift } from '../../src/drift/diagnose.ts'
import { commitAll } from '../support/git.ts'
import { makeFolder, writeFiles } from '../support/make-folder.ts'
import { api, served, testFile, testResult, verified, web } from '../support/reports.ts'
import { FIXTURE_FILE, health, sampleWorkspace } from '../support/sample-workspace.ts'
import { tallystickWith } from '../support/tallystick.ts'

const actions = (checkout: string) => ({ GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: checkout })
const CHECK = ['check', '--from', 'report.json']

/** The lines that the runner could take for a command. */
const commandsIn = (output: string) =>
  output.split(/[\r\n]/).filter((line) => /^[\s\u0085]*::/.test(line) || line.includes('##['))

function annotate(diagnostics) {
  const lines: string[] = []
  const stream = { write: (line: string) => lines.push(decodeURIComponent(line).trimEnd()) }
  underActions({ cwd: '/ci', stdout: stream, stderr: stream }, actions('/ci')).annotate?.(
    'x',
    '/ci',
    diagnostics,
  )
  return lines
}

test("check points at the fixture's line and the red test's file, from the checkout", async () => {
  const root = sampleWorkspace({
    fixtures: { health, other: { route: 'GET /other' } },
    tests: [api(verified(health)), web(served(health)), testFile('apps/web', testResult('failed'))],
    files: {
      'tallystick.baseline.json': {
        version: 1,
        check: [{ file: FIXTURE_FILE, fixture: 'other', route: 'GET /other', code: 'unused' }],
      },
    },
  })
  const { stdout, stderr } = await tallystickWith(actions(dirname(root)), root, ...CHECK, '--json')
  expect(JSON.parse(stdout).findings).toHaveLength(2)
  expect(commandsIn(stderr).map((line) => line.split('%0A')[0])).toEqual([
    `::error title=tallystick check%3A failing,file=${basename(root)}/apps/web/test/a.test.ts::web: "a failed test" failed in apps/web/test/a.test.ts.`,
    `::error title=tallystick check%3A unverified in other,file=${basename(root)}/${FIXTURE_FILE},line=8::No passing test in api verified other.`,
  ])
})

test('names no file outside the checkout, and annotates only under Actions', async () => {
  const root = sampleWorkspace({ tests: [api(verified(health)), web()] })
  const outside = await tallystickWith(actions(join(root, 'apps')), root, ...CHECK)
  expect(outside.stderr).toMatch(/^::error title=tallystick check%3A unused in health::/)
  expect(outside.stderr).toContain('%0Aunused: No client test uses this fixture. Make this request')
  expect((await tallystickWith({ GITHUB_ACTIONS: 'false' }, root, ...CHECK)).stderr).toBe('')
})

test('diff annotates what breaks, and its Markdown is the same', async () => {
  const root = sampleWorkspace({})
  commitAll(root)
  writeFiles(root, { [FIXTURE_FILE]: { health: { ...health, res: { up: true } } } })
  const { stdout, stderr } = await tallystickWith(actions(root), root, 'diff', 'HEAD', '--markdown')
  expect(stdout).toBe((await tallystickWith({}, root, 'diff', 'HEAD', '--markdown')).stdout)
  expect(commandsIn(stderr)).toEqual([
    expect.stringMatching(/^::error .*all\.fixture\.json,line=2::`res\.ok`/),
  ])
})

test('drift gives a fixture one annotation, of its new holes', () => {
  const book = { fixture: 'book', file: 'book.fixture.ts' }
  const mutant = { ...book, kind: 'rename' as const, caughtBy: [], holes: ['client-unused' as const] }
  const diagnostics = diagnosticsOfDrift({
    version: 1,
    sides: [],
    fixtures: [
      { ...book, value: {} },
      { ...book, fixture: 'sound', value: {} },
    ],
    mutants: [
      { ...mutant, path: 'res.a', ok: false },
      { ...mutant, path: 'res.b', ok: true, baselined: true },
    ],
    unstated: [{ ...book, path: 'res.c', sides: ['web'] }],
    notes: [],
    seconds: { total: 0, suites: 0 },
  })
  expect(annotate(diagnostics).map((each) => each.split('\n'))).toEqual([
    [
      '::error title=tallystick x: client-unused, unstated in book,file=book.fixture.ts::rename res.a: no client test noticed the change',
      expect.stringMatching(/^unstated res\.c, in web: /),
      expect.stringMatching(
        /^client-unused: no client test noticed the change\. Assert on what the client does/,
      ),
      expect.stringMatching(/^unstated: a client reads it.* Add the key to/),
    ],
  ])
})

test('each place gets an annotation of its own, and a fault with no place is still told', () => {
  const stale = { code: 'stale-mock', message: 'Another type.' }
  const at = (line: number) => ({ ...stale, location: { file: 'mocks.ts', line } })
  const annotations = annotate([
    at(3),
    at(9),
    { ...at(9), status: 'warning' },
    stale,
    { ...at(4), status: 'known' },
  ])
  expect(annotations.map((each) => each.split('\n')[0])).toEqual([
    '::error title=tallystick x: stale-mock,file=mocks.ts,line=3::Another type.',
    '::error title=tallystick x: stale-mock,file=mocks.ts,line=9::Another type.',
    '::error title=tallystick x: stale-mock::Another type.',
    '::warning title=tallystick x: stale-mock,file=mocks.ts,line=9::Another type.',
  ])
})

test("a fixture's name starts no command, and keeps its value in JSON", async () => {
  const name = '::notice::a\n ::notice::b ##[notice]c'
  const root = sampleWorkspace({ fixtures: { [name]: health } })
  const text = await tallystickWith(actions(root), root, ...CHECK)
  const json = await tallystickWith(actions(root), root, ...CHECK, '--json')
  expect(commandsIn(text.stdout + json.stdout)).toEqual([])
  expect(JSON.parse(json.stdout).findings[0].fixture).toBe(name)
})

test('no text is a command, or gets out of its place in an annotation', async () => {
  const pieces = [
    ':',
    '::',
    '#',
    '##[',
    '[',
    '\n',
    '\r',
    ' ',
    '\u0085',
    '\u2028',
    '%',
    '%0A',
    ',',
    '\\',
    'error',
  ]
  const texts = fc.array(fc.constantFrom(...pieces)).map((each) => each.join(''))
  await fc.assert(
    fc.property(texts, (text) => {
      let written = ''
      const stream = { write: (chunk: string) => (written = chunk) }
      const { stdout, stderr, annotate } = underActions(
        { cwd: '/ci', stdout: stream, stderr: stream },
        actions('/ci'),
      )
      stderr.write(text)
      expect(commandsIn(written)).toEqual([])
      stdout.write(JSON.stringify([text]))
      expect(JSON.parse(written)).toEqual([text])
      annotate?.(text, '/ci', [{ code: 'unused', location: { file: `a${text}`, line: 1 }, message: text }])
      expect(written).toMatch(/^::error title=[^:,\r\n]*,file=[^:,\r\n]+,line=1::[^\r\n]*\n$/)
      expect(written).not.toMatch(/##\[|%(?!25|0A|3A|2C)/)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test.for([
  ['a.ts', '// export const $user\nexport const $users = {}\nexport const $user: Fixture = {}', '$user', 3],
  ['a.ts', 'function f() {\n  const user = 1\n}\r\nconst user = {}\nexport { user }', 'user', 4],
  ['a.ts', '\nexport default {}', 'default', 2],
  ['a.cjs', '\nmodule.exports.user = {}', 'user', 2],
  ['a.json', '{\n  "a": {\n    "res": 1\n  },\n  "res": {}\n}', 'res', 5],
  ['a.ts', 'export * from "./b.ts"', 'user', undefined],
] as const)('finds the export in %s: %j', ([file, source, name, line]) => {
  expect(findExport(join(makeFolder({ [file]: source }), file), name)).toBe(line)
})

test('gives ten of a kind, the gravest first, and the last counts the rest', () => {
  const many = (length: number, code: string, status?: string) =>
    Array.from({ length }, (_, i) => ({ code, status, location: { file: `${code}${i}.ts` }, message: code }))
  const annotations = annotate([
    ...many(20, 'unserved', 'warning'),
    ...many(10, 'unsent', 'warning'),
    ...many(10, 'unused'),
  ])
  expect(annotations.map((each) => each.replace(/ .*::/, ' ').split('\n')[0])).toEqual([
    ...Array(10).fill('::error unused'),
    ...Array(9).fill('::warning unsent'),
    "::warning And 1 more of unsent, which this step's log lists.",
  ])
  expect(annotations.at(-1)).toContain('And 20 more of unserved')
})
