import type { Prepare } from '../contestant.ts'
import { matching, record } from '../workload/matching.ts'

export const prepare: Prepare = (size) => {
  const items = Array.from({ length: size }, (_, id) => record(id))
  const rules = { 'res.items': { unordered: true } }
  return matching({ route: 'GET /books', res: { items }, rules }, items.toReversed())
}
