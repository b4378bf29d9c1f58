import { expect, test } from 'vitest'
import type { Evidence } from '../../../src/evidence/evidence.ts'
import { placeFile } from '../../../src/runners/reports/read-runs.ts'
import type { Side } from '../../../src/workspace/sides/side.ts'

const shop = { dir: '/nowhere/shop', folder: 'shop', nested: [], provides: false, consumes: false }
const SIDES: Side[] = [
  { ...shop, name: 'e2e', runner: 'jest', args: ['--config', './test/jest-e2e.json'], provides: true },
  { ...shop, name: 'unit', runner: 'jest', args: [], provides: true },
  { ...shop, name: 'pages', runner: 'jest', args: ['--selectProjects=pages'], consumes: true },
  { ...shop, name: 'widgets', runner: 'vitest', args: [], consumes: true },
]

test.for<[string, Side['runner'], Evidence['kind'], string]>([
  ['test/a.ts', 'jest', 'verified', 'e2e'],
  ['src/a.ts', 'jest', 'verified', 'unit'],
  ['test/a.ts', 'jest', 'served', 'pages'],
  ['test/a.ts', 'vitest', 'served', 'widgets'],
])('among sides of one folder, %s of a %s report that %s is of %s', ([path, runner, kind, name]) => {
  const assertionResults = [{ status: 'passed', meta: { tallystick: [{ kind, fixture: '0' }] } }]

  expect(placeFile({ name: `/ci/shop/${path}`, assertionResults }, runner, SIDES)?.side.name).toBe(name)
})
