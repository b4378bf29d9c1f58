import { isArray, isObject } from '../json.ts'

export interface NamedEvent {
  event: string
  data: unknown
}

/** Whether a body is a list of events, as the codec reads them. */
export function areEvents(body: unknown): body is NamedEvent[] {
  const isEvent = (item: unknown): boolean =>
    isObject(item) && typeof item.event === 'string' && Object.keys(item).sort().join() === 'data,event'
  return isArray(body) && body.length > 0 && body.every(isEvent)
}

/** Equal for events that may be compared with each other. Text such as `[DONE]` is apart from the JSON of its name. */
export function kindOfEvent({ event, data }: NamedEvent): string {
  return `${typeof data === 'string' ? 'text' : 'json'} ${event}`
}
