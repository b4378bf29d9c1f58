import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { type Place, run } from './run.ts'

type Mutant = { kind: string; path: string; caughtBy: string[]; ok: boolean }

/** Writes a small API, its client and their fixture, with tests for one runner. */
export function copySample(cwd: string, runner: 'vitest' | 'jest') {
  for (const part of ['notes', runner]) {
    cpSync(join(import.meta.dirname, '../samples', part), cwd, { recursive: true })
  }
}

/** `check` is green, `drift` finds the planted hole, and `check` is red once the API renames a field. */
export function expectToCatchDrift(place: Place) {
  const tallystick = (command: string, expected: number) => {
    const { status, stdout, output } = run(place, 'node_modules/.bin/tallystick', command, '--json')
    expect(status, output).toBe(expected)
    return JSON.parse(stdout)
  }
  expect(tallystick('check', 0).findings).toEqual([])

  const { mutants, notes }: { mutants: Mutant[]; notes: string[] } = tallystick('drift', 1)
  expect(notes.filter((note) => note.includes('in a reused worker'))).toEqual([])
  const caught = (list: Mutant[]) => list.map(({ kind, path, caughtBy }) => `${kind} ${path}: ${caughtBy}`)
  expect(caught(mutants.filter(({ ok }) => !ok))).toEqual(['rename res.pinned: api'])
  expect(caught(mutants)).toEqual(
    expect.arrayContaining(['rename req.title: api,web', 'rename res.title: api,web']),
  )

  const app = join(place.cwd, 'apps/api/app.ts')
  writeFileSync(app, readFileSync(app, 'utf8').replace('pinned', 'starred'))
  expect(tallystick('check', 1).findings).toContainEqual({
    code: 'failing',
    message: expect.stringContaining('`res.pinned` is missing'),
    cause: expect.objectContaining({ places: [{ at: 'res.pinned', route: 'POST /notes' }] }),
  })
}
