import { loosePaths } from '../contract/compile/loose-paths.ts'
import { placeRules } from '../contract/compile/rule-book.ts'
import type { Fixture } from '../contract/fixture.ts'
import { isArray } from '../contract/json.ts'
import { find } from '../contract/paths/find.ts'
import { ANY_KEY, covers, formatPath, type Path, parsePath } from '../contract/paths/path.ts'

/** The paths that a reply left missing, `null`, `[]` or `{}`, as rules allow, so that their examples were never compared. */
export function emptyPaths(
  fixture: Fixture,
  { headers, body }: { headers: object; body: unknown },
): string[] {
  const reply = { res: body, resHeaders: headers }
  // A rule on `.*` lets an object have no keys.
  const values = placeRules(fixture.rules).flatMap(({ path, rule }) =>
    path[0] === 'res' && !rule.absent
      ? path.flatMap((step, i) => (step === ANY_KEY ? formatPath(path.slice(0, i + 1)) : []))
      : [],
  )
  const empty = [...new Set([...loosePaths(fixture), ...values])].filter((path) =>
    find(reply, parsePath(path) as Path).every(
      ({ value }) => value === null || (isArray(value) && value.length === 0),
    ),
  )
  return empty.filter((path) => !empty.some((outer) => outer !== path && covers(outer, path)))
}
