import { compileRequest } from '../compile/compile-message.ts'
import type { Fixture } from '../fixture.ts'
import type { RequestMessage } from '../http/message.ts'
import { compareRequest } from '../match/match-message.ts'
import { formatPath, type Path, parsePath, pathCovers } from '../paths/path.ts'
import { isSecret } from '../wording/secrets.ts'

/** The paths at which a request is not the fixture's very example. What is bound, and credentials, never are. */
export function otherValues(fixture: Fixture, request: RequestMessage): string[] {
  const bound = Object.keys(fixture.bind ?? {}).map((text) => parsePath(text) as Path)
  const paths = compareRequest(compileRequest({ ...fixture, rules: undefined }), request)
    .faults.map(({ at }) => at)
    .filter((at) => !isSecret(at) && !bound.some((path) => pathCovers(path, at)))
  return [...new Set(paths.map(formatPath))]
}
