import { ContractError } from '../errors.ts'
import type { Fields, Fixture, Mismatch } from '../fixture.ts'
import { toHeaderLines } from '../http/message.ts'
import { DEEPEST_NESTING, mapJson } from '../json.ts'
import { parsePath } from '../paths.ts'
import { REDACTED } from './is-credential.ts'
import { type HttpCall, Redactor } from './redactor.ts'

const FOR_MESSAGES = { placeholder: REDACTED, isEager: true, room: Infinity }

/**
 * A failure quotes the API, which may send a credential or echo one. This takes out those of `calls`, but for what the
 * fixture or one of its `given`s spells out, which is in the repository already.
 */
export function hideInFailure(
  error: ContractError,
  calls: readonly HttpCall[],
  fixture: Fixture,
): ContractError {
  const redactor = new Redactor({ ...FOR_MESSAGES, isPublic: appearsIn(fixture) })
  for (const call of calls) redactor.learn(call)
  // A bound value that the response should have had may come from a state, and so be in no call.
  for (const { path, expected } of error.mismatches) redactor.preview(expected, parsePath(path) ?? [])
  const { secrets } = redactor
  const hide = (text: string): string => secrets.replaceIn(text)
  const mismatches = mapJson(error.mismatches, (value, path, descend) => {
    if (typeof value === 'string') return hide(value)
    if (typeof value === 'number') return secrets.has(String(value)) ? REDACTED : value
    // A response may be nested deeper than the call stack. The first two levels are the list's and a mismatch's own.
    return path.length > DEEPEST_NESTING ? '…' : descend(path.length > 1 ? hide : undefined)
  })
  return new ContractError(hide(error.message), mismatches as Mismatch[])
}

/** Gives a function that takes the credentials of these headers out of a text. */
export function hideHeaders(headers: readonly Fields[]): (text: string) => string {
  const redactor = new Redactor(FOR_MESSAGES)
  for (const fields of headers) redactor.learnHeaders(toHeaderLines(fields))
  return (text) => redactor.secrets.replaceIn(text)
}

/** Returns a function that tells whether a text appears in a fixture as whole words. */
function appearsIn(fixture: Fixture): (text: string) => boolean {
  // Fixtures share their `given`s, so each is read once.
  const fixtures = new Set<unknown>([fixture])
  for (const each of fixtures)
    for (const given of Object.values((each as Fixture).given ?? {})) fixtures.add(given)
  const source = JSON.stringify([...fixtures], (key, value) => (key === 'given' ? undefined : value))
  const spaced = (text: string): string => text.replace(/\W+/g, ' ')
  const words = spaced(source)
  return (text) => {
    const quoted = JSON.stringify(text)
    return source.includes(quoted.slice(1, -1)) && words.includes(spaced(quoted))
  }
}
