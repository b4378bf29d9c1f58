import { hideInFailure } from '../contract/credentials/hide-in-failure.ts'
import { Redactor } from '../contract/credentials/redactor.ts'
import { ContractError } from '../contract/errors.ts'
import { replyNames } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { toText } from '../contract/http/bytes.ts'
import { literalPattern } from '../contract/match/formats.ts'
import { covers } from '../contract/paths.ts'
import { fingerprint } from '../evidence/evidence.ts'
import type { ReportedReply, Sample } from '../evidence/replies.ts'
import { isSuccess } from '../traffic/digest/digest.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { PlanContext } from './decide-step.ts'
import { Draft, givensOf, type Target } from './draft.ts'
import type { Change } from './edit.ts'
import type { Gathered } from './gather-replies.ts'
import { planReply } from './plan-reply.ts'
import { planRequest } from './plan-request.ts'
import type { Plan } from './steps.ts'

/** A fixture's own response, or one of its errors. */
export type Subject = Pick<Change, 'fixture' | 'file'> & { error?: string | undefined }

export interface Planned {
  changes: Change[]
  left: (Subject & { reason: string })[]
  /** No response came for these, so nothing is known of them. */
  unreached: Subject[]
}

/** Decides what changes in the chosen fixtures. `pending` are earlier changes, which the tests did not see. */
export function planChanges(
  loaded: readonly LoadedFixture[],
  pending: readonly Change[],
  gathered: Gathered,
  isChosen: (name: string) => boolean,
): Planned {
  const targets = targetsOf(loaded)
  const draft = new Draft(targets, pending)
  const samplesFor = indexSamples(gathered, targets)
  const responses = targets
    .filter((target) => isChosen(target.loaded.exportName))
    .flatMap((target) =>
      replyNames(target.written).map((error) => ({ target, error, ...samplesFor(target, error) })),
    )
  const context = { hide: lazyRedactor(gathered.replies), knownRenames: new Set<string>() }

  // One fixture's values may show a rename that another's cannot, so all are looked at before any is changed.
  const alone = { ...context, knownRenames: new Set<string>() }
  const firstPlans = responses.map(({ target, error, samples }) =>
    planReply(target.written, error, samples, alone),
  )
  for (const { cause } of firstPlans.flatMap(({ steps }) => steps)) context.knownRenames.add(cause)

  const planned: Planned = { changes: draft.changes, left: [], unreached: [] }
  for (const [i, { target, error, all, samples }] of responses.entries()) {
    const subject = { fixture: target.loaded.exportName, file: target.loaded.file, error }
    if (all.length === 0 && target.base.length === 0) planned.unreached.push(subject)
    const follow = ({ steps, reasons }: Plan): string[] => {
      for (const step of steps) draft.take(target, step, error)
      return reasons
    }
    const paths = [...(firstPlans[i] as Plan).paths]
    const isObserved =
      samples.length > 0 && samples.every((each) => each.isObserved && isSuccess(each.response.status))
    const reasons = [
      ...(paths.length > 0 ? follow(planReply(draft.read(target), error, samples, context)) : []),
      ...(isObserved && error === undefined ? follow(planRequest(draft.read(target), samples, context)) : []),
    ]
    // A test that failed for what no step is about, such as a bound value or a stream's event, still fails.
    const unfixed = all
      .flatMap(({ mismatches }) => mismatches)
      .filter(({ path }) => !paths.some((each) => covers(each, path)))
    if (reasons.length === 0) reasons.push(...new Set(unfixed.map(({ message }) => message)))
    if (reasons.length === 0) continue
    const { message } = hideInFailure(new ContractError(reasons.join('\n'), []), all, target.written)
    planned.left.push({ ...subject, reason: message })
  }
  return planned
}

function targetsOf(loaded: readonly LoadedFixture[]): Target[] {
  const exported = new Set(loaded.map(({ value }) => value))
  const within = (target: Target): Target[] => [
    target,
    ...givensOf(target)
      .filter(({ given }) => !exported.has(given))
      .flatMap(({ alias, given }) =>
        within({ ...target, base: [...target.base, 'given', alias], written: given }),
      ),
  ]
  return loaded.flatMap((each) => within({ loaded: each, base: [], written: each.value as Fixture }))
}

/** For a fixture or its error, looks up `all` recorded responses, and the `samples` among them that it must fit. */
function indexSamples(
  { replies, otherwise }: Gathered,
  targets: readonly Target[],
): (target: Target, error: string | undefined) => { all: Sample[]; samples: Sample[] } {
  const prints = new Map(targets.map((target) => [target, fingerprint(target.written)]))
  const known = new Set(prints.values())
  const asKnown = (reply: ReportedReply): ReportedReply =>
    known.has(reply.fixture) || !reply.original
      ? reply
      : { ...reply, fixture: reply.original, basis: 'other-reply' }
  const [usual, unusual] = [replies.map(asKnown), otherwise].map((list) =>
    groupBy(list, ({ fixture, error }) => JSON.stringify([fixture, error])),
  )
  return (target, error) => {
    const key = JSON.stringify([prints.get(target), error])
    const others: Sample[] = unusual?.get(key) ?? []
    const successes = others.filter(({ response }) => isSuccess(response.status))
    const all = usual?.get(key) ?? (successes.length > 0 ? successes : others)
    const own = all.filter(({ basis }) => basis !== 'other-reply')
    // A test that expected a response of its own counts where it found a mismatch that the others did not.
    const found = new Set(own.flatMap(({ mismatches }) => mismatches.map(({ path }) => path)))
    const samples = all.filter(
      ({ basis, mismatches }) => basis !== 'other-reply' || mismatches.some(({ path }) => !found.has(path)),
    )
    return { all, samples: samples.map(withExamples) }
  }
}

/** A response as it would have been to the fixture's own `unique` examples. */
function withExamples(sample: Sample): Sample {
  const { fresh = new Map<string, string>(), response } = sample
  if (fresh.size === 0) return sample
  const restore = (text: string): string =>
    [...fresh].reduce((restored, [example, variant]) => {
      // An API may change the case or make a slug, so the random part is searched for by itself.
      const start = [...variant].findIndex((_, i) => variant[i] !== example[i])
      const token = variant.slice(start, start + variant.length - example.length)
      return token
        ? restored.replace(new RegExp(literalPattern(token), 'gi'), '')
        : restored.replaceAll(variant, example)
    }, text)
  const text = toText(response.body)
  const headers = new Map([...response.headers].map(([name, lines]) => [name, lines.map(restore)]))
  return {
    ...sample,
    response: { ...response, headers, body: restore(text) === text ? response.body : restore(text) },
  }
}

function lazyRedactor(replies: readonly Sample[]): PlanContext['hide'] {
  let redactor: Redactor | undefined
  return (value, path) => {
    if (!redactor) {
      redactor = new Redactor({ room: Infinity })
      for (const reply of replies) redactor.learn(reply)
    }
    return redactor.at(value, path)
  }
}
