import { loosePaths } from '../contract/compile/loose-paths.ts'
import type { Fixture } from '../contract/fixture.ts'
import { isArray } from '../contract/json.ts'
import { find } from '../contract/paths/find.ts'
import { covers, type Path, parsePath } from '../contract/paths/path.ts'

/** The paths that a reply left missing, `null` or `[]`, as rules allow, so that their examples were never compared. */
export function emptyPaths(
  fixture: Fixture,
  { headers, body }: { headers: object; body: unknown },
): string[] {
  const reply = { res: body, resHeaders: headers }
  const empty = loosePaths(fixture).filter((path) =>
    find(reply, parsePath(path) as Path).every(
      ({ value }) => value === null || (isArray(value) && value.length === 0),
    ),
  )
  return empty.filter((path) => !empty.some((outer) => outer !== path && covers(outer, path)))
}
