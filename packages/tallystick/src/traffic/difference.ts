import { isArray, isObject } from '../contract/json.ts'
import type { Rename } from '../contract/match/find-renames.ts'
import { describeType } from '../contract/match/preview.ts'
import type { Path } from '../contract/paths.ts'
import { mayWrapList } from './guesses.ts'

/** Where a mock's response differs from what is expected of it. Its values may be credentials. */
export interface Difference {
  /**
   * The first four make a mock stale, unless there is a `doubt`: `event` is an event under another name. The rest never do:
   * a `value` is outside a `oneOf`, and an `uncompared` one stands where only `null` or `[]` is known.
   */
  kind: 'renamed' | 'retyped' | 'status' | 'event' | 'value' | 'extra' | 'uncompared'
  /** In the mock's response: `status`, or a path from `res`. */
  path: Path
  /** `path`, for any item of a list and any entry of a map. */
  cause: Path
  mock: unknown
  /** An example of what is expected in its place. For `status`, each success's. */
  real?: unknown
  /** For `renamed`, the expected key. */
  realKey?: string
  wrapper?: Rename['wrapper']
  /** For `renamed`: the two objects have no key in common, and the two names are not alike. */
  sharesNothing?: boolean
  doubt?: Doubt | undefined
}

/** Why a difference may not mean that the mock is stale. */
export const DOUBTS = {
  map: 'The object may be a map, whose keys are data.',
  variant: 'It may be another member of a union.',
  optional: 'The key is optional, so the mock may just leave it out.',
  'unseen-key': 'The API may send this key in a case that its tests do not cover.',
  'no-known-key': "The object has none of the API's keys, though each of those is optional.",
  echo: 'The mock may just repeat a key of its request.',
  unlisted: 'The API may send more values than are listed.',
  'empty-list': 'An empty list may represent an empty object, or no value.',
  deliberate: 'A test seems to break this response on purpose.',
  unrelated: 'The two have no key in common, so one may be a placeholder.',
  unwrapped: 'The mock fits if your HTTP client returns only the body, and `data` is a key of that body.',
  gateway: 'An error with this status may come from a gateway.',
  'other-status': 'The body fits a response that this route sends with another status.',
  'other-view': "The request's query may change the shape of the response.",
  'fits-other-view': 'The body fits what this route sends for another query or operation.',
  'other-route': 'The response may belong to another route or service.',
}

export type Doubt = keyof typeof DOUBTS

/** Whether the response cannot be what is expected, even if there is a doubt. */
export function isMisfit({ kind, doubt }: Difference): boolean {
  return kind === 'renamed' ? doubt !== 'optional' : ['retyped', 'status', 'event'].includes(kind)
}

export function isStale(difference: Difference): boolean {
  return difference.doubt === undefined && isMisfit(difference)
}

export function severityOf(difference: Difference): number {
  return isStale(difference) ? 2 : Number(difference.doubt !== undefined)
}

/** The same differences, with the doubt, if any, on each that is stale. */
export function soften(differences: readonly Difference[], doubt: Doubt | undefined): Difference[] {
  return differences.map((each) => (isStale(each) ? { ...each, doubt } : each))
}

/**
 * Whether a response is nothing like the expected one, not even its data under another name. Where another response on its
 * route fits, a test has likely broken this one on purpose, to see its client cope.
 */
export function isUnrelated({ kind, path, mock, real, sharesNothing, wrapper }: Difference): boolean {
  if (kind === 'retyped') return path.length === 1 && !mayWrapList(mock, real)
  return path.length === 2 && sharesNothing === true && !wrapper && !isObject(mock) && !isArray(mock)
}

/** The rest of a sentence about a mock, with no value of a body in it. `path` and `realPath` are fit to print. */
export function describeDifference(difference: Difference, path: string, realPath: string): string {
  const { kind, mock, real, wrapper, doubt } = difference
  const [mocked, sent] = [mock, real].map((value) => (isArray(value) ? 'a list' : describeType(value)))
  const sentence = {
    status: () => `responds with status ${mock}. The API responds with ${(real as number[]).join(' or ')}.`,
    renamed: () =>
      ({
        actual: `wraps the data in ${path}. The API sends the data without that wrapper.`,
        expected: `has ${path}. The API wraps it in ${realPath}.`,
        none: doubt
          ? `has ${path} where the API has ${realPath}.`
          : `has ${path}. The API calls it ${realPath}.`,
      })[wrapper ?? 'none'],
    retyped: () => `has ${mocked} at ${path}. The API sends ${real === undefined ? 'no body' : sent}.`,
    event: () => `has an event named ${JSON.stringify(mock)}. The API calls it ${JSON.stringify(real)}.`,
    value: () => `has a value at ${path} that the API is not known to send.`,
    extra: () => `has ${path}, which the API is not known to send.`,
    uncompared: () => `has ${mocked} at ${path}. The API gave no example to compare it with.`,
  }[kind]()
  return doubt ? `${sentence} ${DOUBTS[doubt]}` : sentence
}
