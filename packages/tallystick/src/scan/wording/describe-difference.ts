import { typeOf } from '../../contract/json.ts'
import type { Difference } from '../compare-sides.ts'

const A_TYPE = {
  null: 'null',
  boolean: 'a boolean',
  number: 'a number',
  string: 'a string',
  array: 'a list',
  object: 'an object',
}
const DOUBT = {
  variant: " It may be a kind of reply that the API's tests never got.",
  deliberate: ' A test seems to break this reply on purpose.',
}

/** One sentence, with no value of a body in it. `path` and `realPath` are fit to print. */
export function describeDifference(difference: Difference, path: string, realPath: string): string {
  const { kind, side, status, mock, real, wrapper, doubt } = difference
  const subject = `${side.name}'s mock${status >= 400 ? ` of a ${status}` : ''}`
  const sentence = {
    status: () => `${subject} answers ${mock}, and the API ${(real as number[]).join(' or ')}.`,
    renamed: () =>
      ({
        mock: `${subject} wraps in ${path} what the API sends bare.`,
        real: `${subject} has ${path} bare, and the API wraps it in ${realPath}.`,
        none: `${subject} has ${path} and no ${realPath}, and the API the reverse: a likely rename.`,
      })[wrapper ?? 'none'],
    retyped: () =>
      `${subject} has ${A_TYPE[typeOf(mock)]} at ${path}, where the API sends ${A_TYPE[typeOf(real)]}.`,
    event: () =>
      `${subject} has an event named ${JSON.stringify(mock)} and none named ${JSON.stringify(real)}, and the API the reverse: a likely rename.`,
    extra: () => `${subject} has ${path}, which no real reply had.`,
  }[kind]()
  return sentence + (doubt ? DOUBT[doubt] : '')
}
