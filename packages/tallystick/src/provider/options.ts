import { bullets, TallystickError } from '../contract/errors.ts'
import type { Fields, Problem } from '../contract/fixture.ts'
import { isArray, isObject } from '../contract/json.ts'
import { checkOptions } from '../contract/options.ts'
import { checkHeaders } from '../contract/validate/check-fields.ts'
import { reportInto } from '../contract/validate/report.ts'
import type { Registry } from '../resources/resource.ts'

export interface ProviderOptions {
  /** The provider states that a `given` may name. Each is a resource, and gets the `params` as a second argument. */
  states?: Registry | undefined
  /** Sent with every request. They beat a fixture's examples, and lose to its binds and to overrides. */
  headers?: Fields | undefined
  /** Example strings, such as an email, that each `verify` replaces with a fresh variant. */
  unique?: readonly string[] | undefined
  /** Milliseconds that one request may take. Default: 10,000. */
  timeout?: number | undefined
}

const LONGEST_TIMEOUT = 2 ** 31 - 1

export function checkProviderOptions(options: ProviderOptions): void {
  checkOptions(options, ['states', 'headers', 'unique', 'timeout'], 'provider')
  const { states = {}, headers, unique = [], timeout = 1 } = options
  const problems: Problem[] = []
  const report = reportInto(problems)
  checkHeaders(headers, 'headers', report)
  if (!isObject(states)) report(['states'], 'must be an object of name to `defineFixture(…)`')
  if (!isArray(unique) || unique.some((text) => typeof text !== 'string' || text === '')) {
    report(['unique'], 'must be a list of strings that stand in the fixtures')
  }
  if (typeof timeout !== 'number' || !(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
    report(['timeout'], 'must be a number of milliseconds above 0')
  }
  if (problems.length > 0)
    throw new TallystickError(`The provider's options are not valid:\n${bullets(problems)}`)
}
