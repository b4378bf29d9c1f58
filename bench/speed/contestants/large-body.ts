import type { Prepare } from '../contestant.ts'
import { matching, record } from '../workload/matching.ts'

/** The fixture states every value of a body of at least `bytes`. */
export const prepare: Prepare = (bytes) => {
  const items: object[] = []
  for (let length = 0; length < bytes; length += JSON.stringify(items.at(-1)).length + 1) {
    items.push(record(items.length))
  }
  return matching({ route: 'GET /books', res: { items } }, items)
}
