import type { Fixture } from '../contract/fixture.ts'
import type { Difference } from './difference.ts'
import { discountBound } from './messages/diff-binds.ts'
import { diffErrors } from './messages/diff-errors.ts'
import { diffReply } from './messages/diff-reply.ts'
import { diffRequest } from './messages/diff-request.ts'
import { diffSetUp } from './messages/diff-set-up.ts'

/** Every difference between two versions of one valid fixture. */
export function diffFixture(before: Fixture, after: Fixture): Difference[] {
  const renamed: Difference = { kind: 'changed', path: ['name'], breaking: false }
  // A refusal is one whether it is written as an error or as a fixture of its own.
  const role = (before.status ?? 200) >= 400 ? 'error' : 'response'
  const messages = [...diffRequest(before, after), ...diffReply(before, after, role)]
  return [
    ...(before.name === after.name ? [] : [{ ...renamed, from: before.name, to: after.name }]),
    ...diffSetUp(before, after),
    ...discountBound(messages, before, after),
    ...diffErrors(before, after),
  ]
}
