import { expect } from 'vitest'
import { edit } from './edit.ts'
import { type DriftResult, type Mutant, verdictsOf } from './run-drift.ts'
import type { SampleWorkspace } from './sample-workspace.ts'

type Fixtures = DriftResult['fixtures']

/** The verdicts of editing the fixture files and running every suite afresh. It shares no code with `drift`. */
export async function bruteForce(workspace: SampleWorkspace, { fixtures, mutants }: DriftResult) {
  writeFixtures(workspace, fixtures)
  const start = performance.now()
  expect(await failingSides(workspace, 120_000), 'with no mutant').toEqual([])
  const limit = 3 * (performance.now() - start) + 3000

  const judged: Mutant[] = []
  for (const mutant of mutants) {
    writeFixtures(workspace, fixtures, mutant)
    judged.push({ ...mutant, caughtBy: await failingSides(workspace, limit) })
  }
  return verdictsOf(judged)
}

/** All are written out as literals, since a mutant changes one export and not those that were built from it. */
export function writeFixtures({ write, writeScript }: SampleWorkspace, originals: Fixtures, mutant?: Mutant) {
  const fixtures: Fixtures = JSON.parse(JSON.stringify(originals))
  for (const { fixture, value } of fixtures) if (fixture === mutant?.fixture) edit(value, mutant)
  for (const file of new Set(fixtures.map(({ file }) => file))) {
    const exported = fixtures.filter((each) => each.file === file)
    const json = JSON.stringify(Object.fromEntries(exported.map(({ fixture, value }) => [fixture, value])))
    const names = exported.map(({ fixture }) => fixture)
    if (file.endsWith('.json')) write(file, json)
    else writeScript(file, `export const { ${names} } = ${json}`)
  }
}

async function failingSides({ sides, startSuite }: SampleWorkspace, limit: number) {
  const codes = await Promise.all(
    sides.map(async (side) => {
      const suite = startSuite(side)
      const watchdog = setTimeout(() => suite.signal('SIGKILL', 'group'), limit)
      const { code } = await suite.ended
      clearTimeout(watchdog)
      return code
    }),
  )
  return sides.filter((_, index) => codes[index] !== 0)
}
