import type { Expectation } from '../compile/expectation.ts'
import { isArray, own } from '../json.ts'
import { UNNAMED } from './stream-format.ts'

/**
 * Compiles server-sent events, each with its name spelled out. A client listens for a name as it reads a key, so a
 * `like` from above does not loosen it.
 */
export function compileEvents(
  events: unknown,
  generated: unknown,
  compile: (example: unknown) => Expectation,
): Expectation {
  const list = compile(isArray(events) ? events.map((each) => ({ event: UNNAMED, ...Object(each) })) : events)
  const holdName = (item: Expectation | undefined, index: number): void => {
    const name = item?.keys?.get('event')
    if (name) name.like = name.rule.like ?? own(own(generated, index), 'event') !== undefined
  }
  list.items?.forEach(holdName)
  holdName(list.anyItem, 0)
  return list
}
