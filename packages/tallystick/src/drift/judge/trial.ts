import type { Fixture } from '../../contract/fixture.ts'
import { identityOf } from '../../contract/identity.ts'
import { BINDING, type Plan, readKey } from '../../runners/probe/plan.ts'
import type { Failure, Outcome } from '../../runners/session.ts'
import type { Role } from '../../workspace/sides/side.ts'
import { isOfRequest, type Mutant } from '../mutant.ts'
import { type Audience, audienceOf, isWithin } from './audience.ts'
import type { Baseline } from './baseline.ts'

type Probed = NonNullable<Plan['mutant']>

/** A mutant before the tests that one side has for one role. */
export interface Trial {
  mutant: Mutant
  role: Role
  /** The mutant, in the probe's terms. */
  probed: Probed
  /** Where the toolkit carries the message: the same change on the wire alone, which a catch must fail under too. */
  proof?: Probed
  /**
   * In place of that, for a test whose client sends the request, since the mock refuses any change to it: the renamed key,
   * while the test can still read the old one. A client that passes the request through passes this.
   */
  proofOfSender?: Probed
  /** What to try if nothing catches it: whether the client would notice, were its test not to follow the fixture. */
  echo?: Trial
  /** A test can notice the mutant only if it makes one of these reads. */
  keys: string[]
  audience: Audience
  /** Whether those tests use the response that it changes, or the fixture, at all. */
  isUsed: boolean
  /** Failures that proved to be the test's own, and not the app's. */
  dismissed: Set<string>
  /** Files that are known to pass its proof. */
  cleared: Set<string>
}

/** The trials of one fixture's mutants. `id` is the number by which the probe knows that fixture. */
export function toTrials(
  mutants: readonly Mutant[],
  id: number,
  fixture: Fixture,
  baseline: Baseline,
  role: Role,
): Trial[] {
  const identity = identityOf(fixture)
  const audience = audienceOf(baseline, role, identity)
  const isRead = (fields: readonly string[]): boolean => {
    const keys = fields.map((field) => readKey(id, field))
    return baseline.files.some(({ reads }) => readersOf({ keys, audience }, reads).length > 0)
  }
  const isImported = isRead(Object.keys(fixture))
  return mutants.flatMap((mutant): Trial[] => {
    const { kind, path, changes, onWire } = mutant
    const changed = Object.keys(changes)
    // A field that is not there has no getter to tell of its readers, so all who touch the fixture count.
    const fields = changed.every((field) => field in fixture) ? changed : [BINDING, ...Object.keys(fixture)]
    const keys = fields.map((field) => readKey(id, field))
    const inFixture = { id, changes, changesRequest: isOfRequest(mutant) }
    const inMessage = { id, changes: {}, onWire: { ...onWire, identity, role } }
    const isCarried = audience.carriers(onWire.message).size > 0
    const usesError = (): boolean => (audience.carriers().size > 0 ? isCarried : isRead(['errors']))
    const isUsed = 'errors' in changes ? usesError() : isImported
    const trial = (probed: Probed): Trial => ({
      mutant,
      role,
      probed,
      keys,
      audience,
      isUsed,
      dismissed: new Set(),
      cleared: new Set(),
    })

    if (!isUsed && baseline.side.observed?.includes(role)) return []
    if (kind === 'revalue') return role === 'consumer' && isCarried ? [trial(inMessage)] : []
    if (!isCarried) return [trial(inFixture)]
    // The provider's own headers and its cookies take the place of the fixture's examples.
    if (role === 'provider' && path.startsWith('headers')) return [trial(inMessage)]
    // A changed fixture would have `verify` wait out its time-out for an event that never comes.
    if (role === 'provider' && onWire.events) return [trial(inMessage)]
    const proven = { ...trial(inFixture), proof: inMessage }
    if (role === 'provider' || kind !== 'rename') return [proven]
    if (!isOfRequest(mutant)) return [{ ...proven, echo: trial(inMessage) }]
    return [{ ...proven, proofOfSender: { ...inFixture, readable: { path: onWire.path, to: onWire.to } } }]
  })
}

/** The trial that puts a failure to its proof, on the wire. Absent where the same failure again is proof enough. */
export function proofOf(trial: Trial, killer: Failure, { files }: Baseline): Trial | undefined {
  const { mutant, audience, dismissed } = trial
  const isCarrier = audience.carriers(mutant.onWire.message).has(killer.id)
  const proof = (isCarrier && trial.proofOfSender) || trial.proof
  // Under `toMatchFixture` the test sends the request itself.
  const sendsItself = isOfRequest(mutant) && audience.carriers().has(killer.id) && !isCarrier
  if (proof === undefined || sendsItself) return undefined
  const tests = files
    .filter(({ id, isShared }) => isShared || isWithin(killer.id, id))
    .flatMap(({ passed }) => passed)
  const others = tests.includes(killer.id) ? tests.filter((id) => id !== killer.id) : []
  return { ...trial, probed: proof, dismissed: new Set([...dismissed, ...others]) }
}

type Reads = Readonly<Record<string, readonly string[]>>

/** Those among a file's readers who could notice the mutant, whatever their role. */
export function allReadersOf({ keys }: Pick<Trial, 'keys'>, reads: Reads): string[] {
  return Object.keys(reads).filter((reader) => keys.some((key) => reads[reader]?.includes(key)))
}

/** Those of them who speak for the trial's role. */
export function readersOf(trial: Pick<Trial, 'keys' | 'audience'>, reads: Reads): string[] {
  return allReadersOf(trial, reads).filter((reader) => !trial.audience.unheard.has(reader))
}

/** Runs the mutant, and passes over the failures that have no say in this trial. */
export async function underTrial(
  { probed, audience, dismissed }: Trial,
  plan: Plan,
  run: (plan: Plan) => Promise<Outcome>,
): Promise<Outcome> {
  const distrusted = [...plan.distrusted, ...audience.unheard, ...dismissed]
  const outcome = await run({ ...plan, mutant: probed, distrusted })
  return {
    ...outcome,
    failures: outcome.failures.filter(({ id }) => audience.hears(id) && !dismissed.has(id)),
  }
}
