import type { Fixture } from '../../contract/fixture.ts'
import { fingerprint } from '../../evidence/fingerprint.ts'
import { BINDING, type Plan, readKey } from '../../runners/probe/plan.ts'
import type { Outcome } from '../../runners/session.ts'
import type { Role } from '../../workspace/sides/side.ts'
import type { Mutant } from '../mutant.ts'
import { type Audience, audienceOf } from './audience.ts'
import type { Baseline } from './baseline.ts'

/** A mutant before the tests that one side has for one role. */
export interface Trial {
  mutant: Mutant
  role: Role
  /** The mutant, in the probe's terms. */
  probed: NonNullable<Plan['mutant']>
  /** A test can notice the mutant only if it makes one of these reads. */
  keys: string[]
  audience: Audience
}

/** The trials of one fixture's mutants. `id` is the number by which the probe knows that fixture. */
export function toTrials(
  mutants: readonly Mutant[],
  id: number,
  fixture: Fixture,
  baseline: Baseline,
  role: Role,
): Trial[] {
  const audience = audienceOf(baseline, role, { fixture: fingerprint(fixture), route: fixture.route })
  return mutants.map((mutant) => {
    const changed = Object.keys(mutant.changes)
    // A field that is not there has no getter to tell of its readers, so all who touch the fixture count.
    const fields = changed.every((field) => field in fixture) ? changed : [BINDING, ...Object.keys(fixture)]
    const keys = fields.map((field) => readKey(id, field))
    return { mutant, role, probed: { id, changes: mutant.changes }, keys, audience }
  })
}

type Reads = Readonly<Record<string, readonly string[]>>

/** Those among a file's readers who could notice the mutant, whatever their role. */
export function allReadersOf({ keys }: Trial, reads: Reads): string[] {
  return Object.keys(reads).filter((reader) => keys.some((key) => reads[reader]?.includes(key)))
}

/** Those of them who speak for the trial's role. */
export function readersOf(trial: Trial, reads: Reads): string[] {
  return allReadersOf(trial, reads).filter((reader) => !trial.audience.unheard.has(reader))
}

/** Runs the mutant, and passes over the failures of tests that speak for another role. */
export async function underTrial(
  { probed, audience }: Trial,
  plan: Plan,
  run: (plan: Plan) => Promise<Outcome>,
): Promise<Outcome> {
  const outcome = await run({
    ...plan,
    mutant: probed,
    distrusted: [...plan.distrusted, ...audience.unheard],
  })
  return { ...outcome, failures: outcome.failures.filter(({ id }) => audience.hears(id)) }
}
