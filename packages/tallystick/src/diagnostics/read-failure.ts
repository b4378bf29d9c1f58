// A runner's report has only the text of a failed verification, so this reads what `provider/` wrote.
// Text that it cannot read is only left ungrouped. No result depends on it.

import type { Fixture } from '../contract/fixture.ts'
import { label, nameOfReply, showRoute } from '../contract/identity.ts'
import { type Cause, causeAt, causeOf, causeOfRename } from './cause.ts'

const HEADLINE =
  /^(?:\w*Error: )?The API (?:call )?does not match (.+?)(?:, error `([^`]*)`)?(?:, variant `.*`| \(the given (?:`[^`]*` of )+(.+)\))?:$/
const MISMATCH = /^ {2}- `([^`]+)` (.+)$/
const RENAMED = /^is missing; the response has `([^`.]+)`$/
const RETYPED = /^should be (null|an? \w+)(?: \(.*\))?, but is (null|an? \w+)(?: \(.*\))?$/

interface Failure {
  cause: Cause
  /** The `nameOfReply` of what the test meant to verify. The mismatched response may be that of a `given`. */
  tested: string
}

/** Gives the reader of these fixtures' failures. Two have one cause only if they agree in every mismatch, and in all other lines. */
export function failureReader(fixtures: readonly Fixture[]): (text: string) => Failure | undefined {
  const byLabel = new Map(fixtures.map((each) => [label(each), each]))
  return (text) => {
    const [headline = '', ...lines] = text.split('\n')
    const [, name = '', error, outer] = HEADLINE.exec(headline) ?? []
    const fixture = byLabel.get(name)
    if (!fixture) return undefined
    const mismatches = lines.flatMap((line) => {
      const [, path, words] = MISMATCH.exec(line) ?? []
      return path && words ? { path, cause: causeOfMismatch(fixture, { error, path }, words) } : []
    })
    if (mismatches.length === 0) return undefined

    const route = showRoute(fixture)
    const places = mismatches.map(({ path }) => ({ at: error ? `errors.${error}.${path}` : path, route }))
    const distinct = (field: 'key' | 'summary'): string[] =>
      [...new Set(mismatches.map(({ cause }) => cause[field]))].sort()
    const others = lines.filter((line) => !MISMATCH.test(line))
    const cause = { ...causeOf(distinct('summary').join('; '), distinct('key'), others), places }
    return { cause, tested: outer ?? nameOfReply(fixture, error) }
  }
}

/** Each route has its own examples, so where the mismatch is in a key or a type, the values are left out. */
function causeOfMismatch(fixture: Fixture, place: { error?: string; path: string }, words: string): Cause {
  const [, renamedTo] = RENAMED.exec(words) ?? []
  if (renamedTo) return causeOfRename(place.path.split('.').at(-1), renamedTo)
  const fault = words.replace(/^(is missing); expected .*/, '$1').replace(RETYPED, 'should be $1, but is $2')
  return causeAt(fixture, place, (field) => `${field} ${fault}`)
}
