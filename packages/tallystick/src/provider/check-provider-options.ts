import { bullets, TallystickError } from '../contract/errors.ts'
import type { Problem } from '../contract/fixture.ts'
import { isArray, isObject } from '../contract/json.ts'
import { checkOptions } from '../contract/options.ts'
import { checkHeaders } from '../contract/validate/check-fields.ts'
import { reportInto } from '../contract/validate/report.ts'
import type { ProviderOptions } from './options.ts'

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
