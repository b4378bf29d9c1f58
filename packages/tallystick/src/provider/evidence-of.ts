import { compileRequest, compileResponse } from '../contract/compile/compile-message.ts'
import { exampleRequest, replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import { compareByType, compareRequest, compareResponse } from '../contract/match/match-message.ts'
import { covers } from '../contract/paths/path.ts'
import type { Sighting } from '../evidence/witness.ts'
import { bindsByType } from './bind/binds-by-type.ts'
import type { Step } from './replay.ts'

/**
 * Overrides can mend a wrong fixture, and then a pass says nothing of the fixture itself. Returns how much
 * the exchange proves of `original`, or nothing when it is no evidence at all.
 */
export function evidenceOf(
  original: Fixture,
  changed: Fixture,
  received: ResponseMessage,
  { error, variant }: Step,
): Pick<Sighting, 'filled' | 'variantsOnly'> | undefined {
  if (error === undefined && !compareRequest(compileRequest(original), exampleRequest(changed), 'shape').ok)
    return undefined
  const contract = compileResponse(error === undefined ? bindsByType(original) : replyOf(original, error))
  const { ok, filled } = compareResponse(contract, received)
  const skippedBinds =
    error === undefined &&
    variant?.part === 'req' &&
    Object.keys(original.bind ?? {}).some((path) => covers('res', path) || covers('resHeaders', path))
  if (ok && !skippedBinds) return { filled }
  return compareByType(contract, received).ok ? { variantsOnly: true } : undefined
}
