import { compileRequest, compileResponse } from '../../contract/compile/compile-message.ts'
import { exampleRequest, exampleResponse } from '../../contract/example.ts'
import type { Fixture } from '../../contract/fixture.ts'
import { compareRequest, compareResponse } from '../../contract/match/match-message.ts'

/** Whether one fixture matches the other's example request. */
export function acceptsRequest(contract: Fixture, example: Fixture): boolean {
  return compareRequest(compileRequest(contract), exampleRequest(example)).mismatches().length === 0
}

/** Whether one fixture matches the other's example response. */
export function acceptsResponse(contract: Fixture, example: Fixture): boolean {
  return compareResponse(compileResponse(contract), exampleResponse(example)).mismatches().length === 0
}
