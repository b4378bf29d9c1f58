import { expect, test } from 'vitest'
import { applyBaseline } from '../../src/diagnostics/baseline.ts'
import { verdictOf } from '../../src/diagnostics/diagnostic.ts'
import { excerptOutput } from '../../src/diagnostics/excerpt.ts'
import { matchesIgnore } from '../../src/diagnostics/ignore.ts'

const unused = { code: 'unused', fixture: 'user', message: '' }
const hole = { code: 'client-unused', cause: 'res.a', message: '' }

test.for([
  [[], [], 'holds', 'All is well'],
  [[{ ...unused, status: 'ignored' }], [], 'holds', 'All is well'],
  [[], ['no client was tried'], 'qualified', 'No findings, but no client was tried'],
  [[{ ...unused, status: 'warning' }], [], 'qualified', 'No findings, but 1 warning'],
  [[unused, { ...unused, status: 'known' }], [], 'broken', '1 new finding and 1 known in the baseline'],
  [[hole, { ...hole, code: 'api-unchecked' }, unused, { ...unused }], [], 'broken', '1 hole and 2 findings'],
])('verdict %#', ([diagnostics, caveats, outcome, headline]) => {
  expect(verdictOf(diagnostics, { success: 'All is well', caveats })).toEqual({ outcome, headline })
})

test.for([
  [{ fixture: 'user' }, unused, true],
  [{ fixture: 'user' }, { ...unused, code: 'invalid' }, false],
  [{ fixture: 'user' }, { ...unused, code: 'breaking' }, false],
  [{ code: 'unused' }, hole, false],
  [{ path: 'errors.gone' }, { ...unused, error: 'gone', path: 'res.id' }, true],
  [{ error: 'gone', path: 'res.id' }, { ...hole, path: 'errors.gone.res.id' }, true],
  [{ path: 'res.id' }, { ...hole, path: 'errors.gone.res.id' }, false],
])('the entry %j', ([entry, diagnostic, isExcused]) => {
  expect(matchesIgnore({ ...entry, reason: 'Meant.' }, diagnostic)).toBe(isExcused)
})

test('a baseline entry excuses one diagnostic, and not a second one like it', () => {
  const baseline = { entries: [{ code: 'unused', fixture: 'user' }], isInScope: () => true }
  const { diagnostics } = applyBaseline([unused, { ...unused }], baseline, () => true)
  expect(diagnostics.map(({ status }) => status)).toEqual(['known', undefined])
})

const page = ['TestingLibraryElementError: Unable to find role="heading"', ...Array(80).fill('  <div />')]
const bullets = Array.from({ length: 20 }, (_, i) => `  - \`req.key${i}\` is missing`)
const ours = ['ContractError: The client broke the contract.', '', 'POST /users was refused:', ...bullets]
const frame = '    at run (/app/a.test.ts:3:9)'

test.for([
  ['after the page', [...page, frame, ...ours, frame]],
  ['before the page', [...ours, frame, ...page, frame]],
  ["in a runner's log", [...page, '', ' ', ...ours, '', frame]],
])('our own error %s is shown first, and whole', ([, lines]) => {
  expect(excerptOutput(lines.join('\n')).split('\n')).toEqual([
    ...ours.filter(Boolean),
    ...page.slice(0, 16),
    '… and 65 more lines',
  ])
})
