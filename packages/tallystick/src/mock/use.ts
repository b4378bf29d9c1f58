import { compileResponse } from '../contract/compile/compile-message.ts'
import { bullets, ContractError, TallystickError } from '../contract/errors.ts'
import { exampleResponse, replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import type { Overrides } from '../contract/inferred.ts'
import { compareResponse } from '../contract/match/match-message.ts'
import { checkOptions } from '../contract/options.ts'
import { type AnyOverrides, OVERRIDABLE, override } from '../contract/overrides/override.ts'
import { acceptFixture, acceptSendable } from '../contract/validate/validate-fixture.ts'
import { requireRoute } from '../contract/web-messages.ts'
import { label } from '../contract/wording/label.ts'
import { type Stub, toStub } from './stub.ts'

export interface UseOptions<F, Name> extends Overrides<F, Name> {
  /** Answer with this one of the fixture's `errors`. */
  error?: Name | undefined
  /** Answer this often. `assert` fails if it was called less. */
  times?: number | undefined
  /** Milliseconds to wait before answering. `Infinity` never answers. */
  delay?: number | undefined
}

/** A stub that a test has put in front of the fixtures. */
export interface Use extends Stub {
  error: string | undefined
  response: ResponseMessage
  times: number | undefined
  delay: number
  answered: number
}

export type AnyUseOptions = AnyOverrides & Pick<UseOptions<Fixture, string>, 'error' | 'times' | 'delay'>

export function createUse(
  value: Fixture,
  options: AnyUseOptions,
  nameOf: (fixture: Fixture) => string | undefined,
): Use {
  checkOptions(options, [...OVERRIDABLE, 'error', 'times', 'delay'], 'use')
  const { error, times, delay = 0 } = options
  if (times !== undefined && !(Number.isInteger(times) && times > 0)) {
    throw new TallystickError('`times` must be a whole number above 0.')
  }
  if (typeof delay !== 'number' || !(delay >= 0))
    throw new TallystickError('`delay` must be a number of milliseconds.')

  const fixture = requireRoute(acceptFixture(value), 'use')
  const name = nameOf(fixture) ?? label(fixture)
  const reply = replyOf(fixture, error)
  const changed = acceptSendable(override(fixture, options, error))
  const response = exampleResponse(replyOf(changed, error))
  if ('res' in options) {
    const contract = compileResponse({ res: reply.generated === undefined ? '' : undefined, ...reply })
    const verdict = compareResponse(contract, response, { strictness: 'any-value', allowsExtraKeys: false })
    if (!verdict.ok) {
      const mismatches = verdict.mismatches()
      const advice =
        'An override may change values and the length of arrays. For other keys or types, change the fixture.'
      throw new ContractError(
        `The \`res\` override is not a response of ${name}:\n${bullets(mismatches)}\n${advice}`,
        mismatches,
      )
    }
  }
  return { ...toStub(fixture, name, changed), error, response, times, delay, answered: 0 }
}
