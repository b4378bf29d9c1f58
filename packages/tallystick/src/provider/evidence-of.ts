import { compileRequest, compileResponse } from '../contract/compile/compile-message.ts'
import { exampleRequest, replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import { compareRequest, compareResponse } from '../contract/match/match-message.ts'
import { bindsByType } from './bind/binds-by-type.ts'

/**
 * Overrides can mend a wrong fixture, and then a pass says nothing of the fixture itself. Returns the
 * loose paths that held a value, or nothing when the exchange is no evidence for `original`.
 */
export function evidenceOf(
  original: Fixture,
  changed: Fixture,
  received: ResponseMessage,
  error: string | undefined,
): string[] | undefined {
  const reply = error === undefined ? bindsByType(original) : replyOf(original, error)
  const { ok, filled } = compareResponse(compileResponse(reply), received)
  const keepsShape = (): boolean =>
    compareRequest(compileRequest(original), exampleRequest(changed), 'shape').ok
  return ok && (error !== undefined || keepsShape()) ? filled : undefined
}
