import { compileRequest, compileResponse } from '../compile/compile-message.ts'
import { placeRules, ruleAt } from '../compile/rule-book.ts'
import { exampleRequest, exampleResponse } from '../example.ts'
import type { Fixture, Mismatch, Reply } from '../fixture.ts'
import { compareRequest, compareResponse } from '../match/match-message.ts'
import { formatPath, type Path, parsePath } from '../paths/path.ts'

/** Where a changed copy's request is more than the fixture's own with other values and lengths. */
export function requestMisfits(fixture: Fixture, changed: Fixture): Mismatch[] {
  const mismatches = compareRequest(
    compileRequest(fixture),
    exampleRequest(changed),
    'any-value',
  ).mismatches()
  // A bound header needs no example, so no comparison would miss it.
  const [before, after] = [placeRules(fixture.rules), placeRules(changed.rules)]
  const dropped = Object.keys(fixture.bind ?? {})
    .map((text) => parsePath(text) as Path)
    .filter((path) => path[0] === 'headers' && ruleAt(after, path)?.absent && !ruleAt(before, path)?.optional)
    .map(formatPath)
    .filter((path) => !mismatches.some((mismatch) => mismatch.path === path))
    .map((path) => ({ path, message: `\`${path}\` is missing`, expected: undefined, actual: undefined }))
  return [...mismatches, ...dropped]
}

/** The same for a reply. */
export function replyMisfits(reply: Reply, changed: Reply): Mismatch[] {
  const hasBody = (each: Reply): boolean => each.res !== undefined || each.generated !== undefined
  const contract = compileResponse(hasBody(reply) ? reply : { ...reply, res: '' })
  const comparison = { strictness: 'any-value', allowsExtraKeys: false } as const
  return compareResponse(contract, exampleResponse(changed), comparison).mismatches()
}
