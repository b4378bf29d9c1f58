import type { Expectation } from '../compile/expectation.ts'
import { isArray, isObject, own, toArray } from '../json.ts'
import type { Path } from '../paths.ts'
import { UNNAMED } from './format.ts'

export interface NamedEvent {
  event: string
  data: unknown
}

/** Whether a body is a list of events, as the codec reads them. */
export function areEvents(body: unknown): body is NamedEvent[] {
  const isEvent = (item: unknown): boolean =>
    isObject(item) &&
    typeof item.event === 'string' &&
    /^data,event(,id)?$/.test(Object.keys(item).sort().join())
  return isArray(body) && body.length > 0 && body.every(isEvent)
}

/** Equal for events that may be compared with each other. Text such as `[DONE]` is apart from the JSON of its name. */
export function kindOfEvent({ event, data }: NamedEvent): string {
  return `${typeof data === 'string' ? 'text' : 'json'} ${event}`
}

/**
 * Compiles server-sent events, each with its name spelled out. A client listens for a name as it reads a key, so a
 * `like` from above does not loosen it.
 */
export function compileEvents(
  events: unknown,
  generated: unknown,
  absent: readonly Path[],
  compile: (example: unknown) => Expectation,
): Expectation {
  const list = compile(isArray(events) ? events.map((each) => ({ event: UNNAMED, ...Object(each) })) : events)
  const keepNameExact = (item: Expectation | undefined, index: number): void => {
    const name = item?.keys?.get('event')
    if (name) name.like = name.rule.like ?? own(own(generated, index), 'event') !== undefined
  }
  list.items?.forEach(keepNameExact)
  keepNameExact(list.anyItem, 0)
  list.readsIds =
    toArray(events).some((each) => own(each, 'id') !== undefined) || absent.some((path) => path[2] === 'id')
  return list
}
