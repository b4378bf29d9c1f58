import type { Fixture } from '../contract/fixture.ts'
import { operationName } from '../contract/graphql/read-operation.ts'
import type { RequestMessage, ResponseMessage } from '../contract/http/message.ts'
import { replyMisfits, requestMisfits } from '../contract/overrides/misfits.ts'
import { originalOf } from '../contract/overrides/vary.ts'
import { otherValues } from '../contract/variants/other-values.ts'
import { variantsOf } from '../contract/variants/variants.ts'
import { otherOptions, variantsShown } from '../contract/variants/variants-shown.ts'
import { currentAdapter } from './adapter.ts'
import { type Evidence, fingerprint } from './evidence.ts'
import { isUpdating } from './replies.ts'

/** What went over the wire. */
export interface WireFacts extends Pick<Evidence, 'filled' | 'variantsOnly'> {
  error?: string | undefined
  /** For `verified`. */
  request?: RequestMessage
  response: ResponseMessage
  /** The fixture with fresh values in place of the `unique` ones. */
  fresh?: Fixture
  mock?: (() => Evidence['mock']) | undefined
}

/** Notes that a fixture, or one of its errors, was verified or served. */
export type RecordEvidence = (kind: Evidence['kind'], fixture: Fixture, facts: WireFacts) => void

/**
 * A recorder for the test that is running now. Take it before the first `await`: by the time that a slow
 * response comes in, another test may be running.
 */
export function evidenceRecorder(): RecordEvidence {
  const record = currentAdapter()?.recorder()
  if (record === undefined || isUpdating()) return () => {}
  return (kind, fixture, facts) => {
    const evidence = toEvidence(kind, fixture, facts)
    if (evidence.variants !== undefined || !evidence.variantsOnly) record(evidence)
  }
}

function toEvidence(kind: Evidence['kind'], fixture: Fixture, facts: WireFacts): Evidence {
  const { error, filled, variantsOnly, response, fresh = fixture } = facts
  const { print, original, isOutsideOriginal } = identify(fixture)
  const accepted = error === undefined ? facts.request : undefined
  // A copy's changed values are exact, so it has lost the very rules whose variants it shows.
  const versions = original ? [fixture, original] : [fixture]
  const shown = versions.flatMap((each) => [
    ...(accepted ? variantsShown(variantsOf(each, 'req'), each, accepted) : []),
    ...variantsShown(variantsOf(each, 'res', error), each, response),
  ])
  const notShown = versions.flatMap((each) => otherOptions(variantsOf(each, 'res', error), each, response))
  const fields = {
    route: fixture.route,
    operation: operationName(fixture),
    name: fixture.name,
    error,
    filled,
    variants: [...new Set(shown.map(({ name }) => name))],
    variantsOnly,
    otherValues: accepted && otherValues(fresh, accepted),
    otherOptions: [...new Set(notShown)],
    variedFrom:
      original && (error !== undefined || !isOutsideOriginal) ? identify(original).print : undefined,
    mock: facts.mock?.(),
  }
  const stated = Object.entries(fields).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  )
  return { kind, fixture: print, ...Object.fromEntries(stated) }
}

interface Identity {
  print: string
  original: Fixture | undefined
  /** It has keys, types or values that its original rules out, so verifying the original does not verify this copy. */
  isOutsideOriginal: boolean
}

/** A mock serves the same private copy again and again. */
const identities = new WeakMap<Fixture, Identity>()

function identify(fixture: Fixture): Identity {
  let identity = identities.get(fixture)
  if (identity === undefined) {
    const original = originalOf(fixture)
    const misfits = original ? [...requestMisfits(original, fixture), ...replyMisfits(original, fixture)] : []
    identity = { print: fingerprint(fixture), original, isOutsideOriginal: misfits.length > 0 }
    identities.set(fixture, identity)
  }
  return identity
}
