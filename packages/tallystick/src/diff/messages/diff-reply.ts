import { compileResponse } from '../../contract/compile/compile-message.ts'
import type { Reply } from '../../contract/fixture.ts'
import type { Difference, Role } from '../difference.ts'
import { diffValue } from '../values/diff-value.ts'
import { diffMessage } from './diff-message.ts'

/** Compares two versions of a fixture's response, or of one of its errors. */
export function diffReply(before: Reply, after: Reply, role: Role): Difference[] {
  const [old, now] = [compileResponse(before), compileResponse(after)]
  const [from, to] = [old.status?.example, now.status?.example]
  const status: Difference[] =
    from !== undefined && to !== undefined && from !== to
      ? [{ kind: 'changed', path: ['status'], breaking: true, from, to }]
      : diffValue(old.status, now.status, ['status'], 'error')
  return [...status, ...diffMessage(old, now, role)]
}
