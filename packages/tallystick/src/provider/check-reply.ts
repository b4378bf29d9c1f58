import { compileResponse, type ResponseContract } from '../contract/compile/compile-message.ts'
import { bullets, ContractError } from '../contract/errors.ts'
import { exampleResponse } from '../contract/example.ts'
import type { Reply } from '../contract/fixture.ts'
import type { ResponseMessage } from '../contract/http/message.ts'
import { explainResponse } from '../contract/match/explain-response.ts'
import { compareByType, compareResponse } from '../contract/match/match-message.ts'
import { covers, formatPath } from '../contract/paths/path.ts'
import type { Variant } from '../contract/variants/variant.ts'
import { variantMismatches } from '../contract/variants/variant-named.ts'
import { applyBindings } from './bind/apply-bindings.ts'
import { pin } from './bind/pin.ts'
import type { Binding } from './bind/resolve-binds.ts'

/** What a reply must be, with its bound paths held to their values. */
export function boundContract(reply: Reply, bindings: readonly Binding[]): ResponseContract {
  return bindings.map(({ path }) => path).reduce(pin, compileResponse(applyBindings(reply, bindings)))
}

/** Throws unless a response matches, its bound paths included. Returns the loose paths that held a value. */
export function checkReply(
  reply: Reply,
  bindings: readonly Binding[],
  received: ResponseMessage,
  what: string,
  variant?: Variant,
): string[] {
  const contract = boundContract(reply, bindings)
  const verdict =
    variant?.part === 'req' ? compareByType(contract, received) : compareResponse(contract, received)
  const mismatches =
    verdict.ok && variant?.part === 'res' ? variantMismatches(variant, reply, received) : verdict.mismatches()
  if (mismatches.length > 0) {
    throw new ContractError(
      `The API does not match ${what}:\n${bullets(mismatches)}${explainResponse(verdict, received)}`,
      mismatches,
    )
  }
  if (bindings.length > 0) checkExamplesFit(reply, applyBindings(reply, bindings), bindings, what)
  return verdict.filled
}

/** The mock serves the examples, so they must be of the kind that the API really sends. */
function checkExamplesFit(reply: Reply, bound: Reply, bindings: readonly Binding[], what: string): void {
  const mismatches = compareResponse(compileResponse(reply), exampleResponse(bound), {
    strictness: 'any-value',
  })
    .mismatches()
    .filter((mismatch) => bindings.some(({ path }) => covers(formatPath(path), mismatch.path)))
  if (mismatches.length === 0) return
  throw new ContractError(
    `The API does not match ${what}:\n${bullets(mismatches)}\nThe value is the bound one, but unlike the example that the mock serves. Mend the example or its rule.`,
    mismatches,
  )
}
