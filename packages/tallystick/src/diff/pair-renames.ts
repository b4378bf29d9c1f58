import type { Fixture } from '../contract/fixture.ts'
import { groupBy } from '../contract/group-by.ts'
import { jsonEqual, typeOf } from '../contract/json.ts'
import { findRenames, hasSimilarName } from '../contract/match/find-renames.ts'
import { formatPath } from '../contract/paths.ts'
import { exampleAt } from '../diagnostics/cause.ts'
import type { Difference } from './difference.ts'

type Pair = [removed: Difference, added: Difference]

/** The keys that were removed and added in one object, with one name in two spellings, or the same example and a similar name, or the same text. */
export function pairRenames(
  differences: readonly Difference[],
  before: Fixture,
  after: Fixture,
): Map<Difference, Pair> {
  const ofKeys = differences.filter(
    ({ kind, path }) =>
      ['removed', 'added'].includes(kind) && path.length > 1 && typeof path.at(-1) === 'string',
  )
  const pairs = [...groupBy(ofKeys, ({ path }) => formatPath(path.slice(0, -1))).values()].flatMap(
    (siblings) => {
      const named = (kind: string, key: string): Difference | undefined =>
        siblings.find((each) => each.kind === kind && each.path.at(-1) === key)
      const examples = (kind: string, fixture: Fixture): [string, unknown][] =>
        siblings
          .filter((each) => each.kind === kind)
          .map(({ path }) => [String(path.at(-1)), exampleAt(fixture, path)])
      const [gone, come] = [new Map(examples('removed', before)), new Map(examples('added', after))]
      return findRenames(Object.fromEntries(come), [...come.keys()], gone)
        .filter((rename) => {
          const [old, now] = [gone.get(rename.expectedKey), come.get(rename.key)]
          if (rename.basis === 'spelling') return typeOf(old) === typeOf(now)
          return jsonEqual(old, now) && (hasSimilarName(rename) || typeof old === 'string')
        })
        .map(({ key, expectedKey }) => [named('removed', expectedKey), named('added', key)] as Pair)
    },
  )
  return new Map(pairs.flatMap((pair) => pair.map((each) => [each, pair] as const)))
}
