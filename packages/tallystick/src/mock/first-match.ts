import type { RequestMessage } from '../contract/http/message.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { compareRequest } from '../contract/match/match-message.ts'
import type { Stub } from './stub.ts'

/** The first stub that takes a request. When matching by shape, one that also has the very values goes first. */
export function firstMatch<S extends Stub>(
  stubs: readonly S[],
  request: RequestMessage,
  strictness: Strictness,
): S | undefined {
  const takes = (level: Strictness) => (stub: S) => compareRequest(stub.request, request, level).ok
  return stubs.find(takes('exact')) ?? (strictness === 'exact' ? undefined : stubs.find(takes(strictness)))
}
