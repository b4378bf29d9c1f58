import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../package/support/run.ts'

const bin = join(import.meta.dirname, '../../packages/tallystick/bin/tallystick.js')

test('the specs pass, and `check` counts only the attempts that really did', () => {
  const { findings, rows } = JSON.parse(
    run({ cwd: import.meta.dirname }, 'node', bin, 'check', '--json').stdout,
  )

  expect(findings).not.toContainEqual(expect.objectContaining({ code: 'failing' }))
  expect(rows).toMatchObject([
    { fixture: 'createNote', verified: true, servedTo: ['pages'] },
    { fixture: 'expectedToFail', verified: false, servedTo: [] },
    { fixture: 'listNotes', verified: false, servedTo: ['pages'] },
    { fixture: 'listNotes', error: 'down', verified: false, servedTo: ['pages'] },
    { fixture: 'retried', verified: false, servedTo: [] },
    { fixture: 'skipped', verified: false, servedTo: [] },
  ])
})
