import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import type { SampleRunner } from '../runners/runner.ts'
import { edit } from './edit.ts'
import { type DriftResult, type Mutant, verdictsOf } from './run-drift.ts'
import { SAMPLES, type SampleWorkspace, sampleWorkspace } from './sample-workspace.ts'

type Fixtures = DriftResult['fixtures']
type Subject = Pick<DriftResult, 'fixtures' | 'mutants'>

/** Samples with a config of their own, or whose mutant fails or blocks a whole run and not one file. */
const NEED_OWN_RUNS = ['shared-modules', 'projects', 'unhandled-rejection', 'busy-loop']

const isIn = (sample: string, path: string) => existsSync(join(SAMPLES, sample, path))

/** The verdicts of editing the fixture files and running a sample's tests afresh. It shares no code with `drift`. */
export async function bruteForce(samples: string[], runner: SampleRunner, result: Subject) {
  const ordinary = samples.filter((sample) => !NEED_OWN_RUNS.includes(sample))
  const judged = await inOneRun(sampleWorkspace(ordinary, { runner }), ordinary, result)
  for (const sample of samples.filter((each) => NEED_OWN_RUNS.includes(each)))
    judged.push(...(await inOwnRuns(sampleWorkspace([sample], { runner }), partOf(result, sample))))
  return verdictsOf(judged)
}

function partOf({ fixtures, mutants }: Subject, sample: string): Subject {
  const isOwn = ({ file }: { file: string }) => isIn(sample, file)
  return { fixtures: fixtures.filter(isOwn), mutants: mutants.filter(isOwn) }
}

/** Each mutant has its own copy of its sample, so that one start of a side's runner tries them all. Files stay isolated. */
async function inOneRun(workspace: SampleWorkspace, samples: string[], result: Subject) {
  const copies = samples.flatMap((sample) => {
    const { fixtures, mutants } = partOf(result, sample)
    return [undefined, ...mutants].map((mutant) => ({ sample, fixtures, mutant, caughtBy: [] as string[] }))
  })
  for (const side of workspace.sides) {
    const folderOf = (index: number) => `copies-${side}/${index}/`
    const onSide = [...copies.entries()].filter(([, { sample }]) => isIn(sample, side))
    for (const [index, { sample, fixtures, mutant }] of onSide) {
      const folder = folderOf(index)
      workspace.addSample(sample, folder)
      for (const other of workspace.sides.filter((each) => each !== side))
        rmSync(join(workspace.root, folder, other), { recursive: true, force: true })
      writeFixtures(
        workspace,
        fixtures.map((each) => ({ ...each, file: folder + each.file })),
        mutant,
      )
    }
    const { testResults } = await workspace.reportOn(`copies-${side}`, { side })
    for (const [index, { sample, mutant, caughtBy }] of onSide) {
      const files = testResults.filter(({ name }) => name.includes(folderOf(index)))
      const failed = files.filter(({ status }) => status !== 'passed')
      expect(files, `the files of ${sample}`).not.toEqual([])
      if (mutant === undefined) expect(failed, 'with no mutant').toEqual([])
      if (failed.length > 0) caughtBy.push(side)
    }
  }
  return copies.flatMap(({ mutant, caughtBy }): Mutant[] => (mutant ? [{ ...mutant, caughtBy }] : []))
}

async function inOwnRuns(workspace: SampleWorkspace, { fixtures, mutants }: Subject) {
  writeFixtures(workspace, fixtures)
  const start = performance.now()
  expect(await failingSides(workspace, 120_000), 'with no mutant').toEqual([])
  const limit = 3 * (performance.now() - start) + 3000

  const judged: Mutant[] = []
  for (const mutant of mutants) {
    writeFixtures(workspace, fixtures, mutant)
    judged.push({ ...mutant, caughtBy: await failingSides(workspace, limit) })
  }
  return judged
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
