import type { Matcher } from '../../pact-document.ts'
import type { Matchers } from './pact-rule.ts'

const BY_TYPE: Matchers = { matchers: [{ match: 'type' }] }
export const FREES_KEYS = ['values', 'eachKey', 'eachValue']
const ABOUT_CONTAINERS = [...FREES_KEYS, 'arrayContains', 'notEmpty', 'ignoreOrder', 'null']

/** What a container's matchers ask of the values in it. */
export function cascade(given: Matchers | undefined): Matchers {
  const matchers = (given?.matchers ?? []).filter(
    ({ match }) => match !== 'type' && !ABOUT_CONTAINERS.includes(match),
  )
  return matchers.length > 0 ? { matchers, isEither: given?.isEither } : BY_TYPE
}

export function named(given: Matchers | undefined, name: string): Matcher | undefined {
  return given?.matchers.find(({ match }) => match === name)
}

export function bound(given: Matchers | undefined, name: 'min' | 'max'): number | undefined {
  const written = given?.matchers.map((matcher) => matcher[name]).find((value) => /^\d+$/.test(String(value)))
  return written === undefined ? undefined : Number(written)
}
