import type { Rule } from '../../../contract/fixture.ts'
import { groupBy } from '../../../contract/group-by.ts'
import { own } from '../../../contract/json.ts'
import { streamOf, UNNAMED } from '../../../contract/streams/stream-format.ts'
import type { Call } from '../mark/mark-call.ts'
import { shape } from './repeat-keys.ts'

const MOST_EVENTS = 12

/** A stream as one example of each kind of event that it had, which another stream must contain by type. Adds to `rules`. */
export function shortenStream({ res, resHeaders }: Call, rules: Record<string, Rule>): unknown {
  const format = streamOf({ res, resHeaders: resHeaders as Record<string, string> })
  // Rules on its items mean that it is short already.
  if (format === undefined || res === undefined || rules.res) return res
  const isSse = format === 'sse'
  const kindOf = (item: unknown): string => `${isSse && own(item, 'event')} ${shape(item)}`
  const kinds = [...groupBy(res as unknown[], kindOf).values()].slice(0, MOST_EVENTS)
  rules.res = { contains: true }
  return kinds.map(([first, ...others], i) => {
    const [event, data] = [own(first, 'event'), own(first, 'data')]
    // Text that is always the same, such as `[DONE]`, is a signal.
    const isSignal = isSse && typeof data === 'string' && others.every((each) => own(each, 'data') === data)
    const path = isSse ? `res[${i}].data` : `res[${i}]`
    if (!isSignal) rules[path] = { ...rules[path], like: true }
    return isSse && event === UNNAMED ? { data } : first
  })
}
