import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { copySample } from './catches-drift.ts'
import { type Place, run } from './run.ts'

/** On the Vitest that is installed there, `scan` finds the planted stale mock, and `check` has both sides' evidence. */
export function expectToScanAndCheck(place: Place) {
  copySample(place.cwd, 'vitest')
  cpSync(join(import.meta.dirname, '../samples/by-hand'), place.cwd, { recursive: true })
  const tallystick = (command: string, expected: number) => {
    const bin = 'node_modules/tallystick/bin/tallystick.js'
    const { status, stdout, output } = run(place, 'node', bin, command, '--json')
    expect(status, output).toBe(expected)
    return JSON.parse(stdout)
  }
  expect(tallystick('scan', 1).findings).toMatchObject([{ code: 'stale-mock', path: 'res.pinned' }])
  const proven = { verifiedBy: ['api'], servedTo: ['web'] }
  expect(tallystick('check', 0).rows).toMatchObject([proven, proven])
}
