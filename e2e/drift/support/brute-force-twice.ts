import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { writeFixtures } from './brute-force.ts'
import { changingWire } from './changing-wire.ts'
import type { DriftResult, Mutant } from './run-drift.ts'
import type { SampleWorkspace } from './sample-workspace.ts'

/**
 * The verdicts of making each change twice, in the fixture's file and on the wire alone, and comparing test by test.
 * Each change has its own copy of the sample, so that one run of the suites tries them all. It shares no code with `drift`.
 */
export async function bruteForceTwice(
  workspace: SampleWorkspace,
  { fixtures, mutants }: DriftResult,
): Promise<Mutant[]> {
  const { root, sides, write } = workspace
  function copy(name: string) {
    for (const part of [...sides, 'fixtures', 'wire.js'])
      cpSync(join(root, part), join(root, 'copies', name, part), { recursive: true })
    return `copies/${name}`
  }

  copy('unchanged')
  for (const [i, mutant] of mutants.entries()) {
    const [inFile, onWire] = [copy(`file-${i}`), copy(`wire-${i}`)]
    writeFixtures(
      workspace,
      fixtures.map((each) => ({ ...each, file: `${inFile}/${each.file}` })),
      mutant,
    )
    const value = fixtures.find(({ fixture }) => fixture === mutant.fixture)?.value as object
    write(`${onWire}/wire.js`, changingWire(mutant, value))
  }

  const { testResults } = await workspace.reportOn('copies', { args: workspace.runner.inOneWorker })
  const resultsIn = (name: string) =>
    testResults.flatMap((file) => {
      const path = file.name.split(`/copies/${name}/`)[1]
      return path
        ? file.assertionResults.map(({ title, ...result }) => ({ id: `${path}: ${title}`, ...result }))
        : []
    })
  const unchanged = resultsIn('unchanged')
  expect(new Set(unchanged.map(({ status }) => status)), JSON.stringify(unchanged)).toEqual(
    new Set(['passed']),
  )

  // A test whose file did not load is absent, and so has failed. One whose own request was refused has not:
  // a changed request always fails on the wire, so the table alone would take that refusal for a catch.
  function failedIn(name: string) {
    const spared = resultsIn(name).filter(
      ({ status, failureMessages }) =>
        status === 'passed' || /override is not a request/.test(`${failureMessages}`),
    )
    return unchanged.map(({ id }) => id).filter((id) => !spared.some((test) => test.id === id))
  }
  return mutants.map((mutant, i) => judge(mutant, failedIn(`file-${i}`), failedIn(`wire-${i}`), sides))
}

/** The table in docs/drift.md. On `app`, the side with both roles, a test's title says which it counts for. */
function judge(
  { fixture, file, kind, path }: Mutant,
  inFile: string[],
  onWire: string[],
  sides: string[],
): Mutant {
  const roleOf = (test: string) => (/^api\/|^app\/.*: the API/.test(test) ? 'provider' : 'consumer')
  const catchers = onWire.filter((test) => {
    if (kind === 'revalue') return roleOf(test) === 'consumer'
    return inFile.includes(test) || (roleOf(test) === 'provider' && path.startsWith('headers.'))
  })
  const roles = (['provider', 'consumer'] as const).filter((role) => catchers.map(roleOf).includes(role))
  const isSent = /^(req|headers)\./.test(path)

  const holes: string[] = []
  if (!roles.includes('provider') && kind !== 'revalue') holes.push(isSent ? 'api-ignores' : 'api-unchecked')
  if (!roles.includes('consumer') && kind !== 'retype' && kind !== 'status') {
    if (kind === 'route') holes.push('client-untested')
    else if (isSent) holes.push('client-passthrough')
    else holes.push(onWire.map(roleOf).includes('consumer') ? 'client-echo' : 'client-unused')
  }
  const caughtBy = sides.filter((side) => catchers.some((test) => test.startsWith(`${side}/`)))
  return {
    ...{ fixture, file, kind, path, caughtBy, ok: holes.length === 0 },
    ...(caughtBy.includes('app') && { caughtAs: roles.map((role) => ({ side: 'app', role })) }),
    ...(holes.length > 0 && { holes }),
  }
}
