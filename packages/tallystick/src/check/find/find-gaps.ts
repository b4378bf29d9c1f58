import { boundHeaders } from '../../contract/compile/bound-headers.ts'
import { compileResponse } from '../../contract/compile/compile-message.ts'
import { exampleRequest, exampleResponse, replyOf } from '../../contract/example.ts'
import type { Fixture, Reply } from '../../contract/fixture.ts'
import { compareResponse } from '../../contract/match/match-message.ts'
import { find } from '../../contract/paths/find.ts'
import { covers, formatPath, type Path, parsePath } from '../../contract/paths/path.ts'
import { isUsersOwn } from '../../contract/variants/other-values.ts'
import { type Variant, variantsOf } from '../../contract/variants/variants-of.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Gap } from '../finding.ts'
import type { Testimony } from '../gather-evidence.ts'
import type { Proof } from '../proof.ts'

/** `unsent`, `unseen` and `unserved`. Nothing is asked of a side that has yet to test the response at all. */
export function findGaps(fixture: Fixture, error: string | undefined, proof: Proof): Gap[] {
  const replies = variantsOf(fixture, 'res', error)
  const gaps = [...proof.servedTo].flatMap((side) => {
    const served = proof.onWire.filter((each) => each.kind === 'served' && each.side === side)
    return [...unmetExamples('unserved', served, side), ...unmet('unserved', replies, served, side)]
  })
  const [side] = proof.verifiedBy
  if (side === undefined) return gaps

  const isVerified = ({ kind }: Testimony): boolean => kind === 'verified'
  const verified = proof.onWire.filter(isVerified)
  const options = replies.filter(({ kind }) => kind === 'option')
  if (error === undefined) {
    for (const path of unsentValues(proof.exact.filter(isVerified)))
      gaps.push({ code: 'unsent', path, side, cause: causeOf(fixture, path) })
    gaps.push(...unmet('unsent', variantsOf(fixture, 'req'), verified, side))
  }
  for (const path of uncomparedKeys(replyOf(fixture, error)))
    gaps.push({ code: 'unseen', path, side, cause: 'uncompared' })
  return [...gaps, ...unmetExamples('unseen', verified, side), ...unmet('unseen', options, verified, side)]
}

function unmet(
  code: Gap['code'],
  variants: readonly Variant[],
  evidence: readonly Testimony[],
  side: Side,
): Gap[] {
  const met = new Set(evidence.flatMap((each) => each.variants ?? []))
  return variants
    .filter(({ name }) => !met.has(name))
    .map(({ name, path }) => ({ code, path, variant: name, side }))
}

/** The paths at which every accepted request had something other than the example. */
function unsentValues(verified: readonly Testimony[]): string[] {
  const lists = verified.map(({ otherValues = [] }) => otherValues)
  return [...new Set(lists.flat())].filter((path) =>
    lists.every((others) => others.some((other) => covers(other, path))),
  )
}

function causeOf(fixture: Fixture, text: string): Gap['cause'] {
  const path = parsePath(text) as Path
  const headers = Object.fromEntries(exampleRequest(fixture).headers)
  const isStated = find({ ...fixture, headers }, path).length > 0
  if (!isStated && !boundHeaders(fixture).some(([name]) => text === formatPath(['headers', name])))
    return 'unstated'
  return isUsersOwn(fixture, path) ? 'reshaped' : undefined
}

/** The example's own value is an option too, though it is no variant. */
function unmetExamples(code: Gap['code'], evidence: readonly Testimony[], side: Side): Gap[] {
  return (evidence[0]?.otherOptions ?? [])
    .filter((path) => evidence.every(({ otherOptions }) => otherOptions?.includes(path)))
    .map((path) => ({ code, path, side }))
}

/** Under `like` the first example stands for every item, so a key that only a later one has is served, and never compared. */
function uncomparedKeys(reply: Reply): string[] {
  return compareResponse(compileResponse(reply), exampleResponse(reply), { allowsExtraKeys: false })
    .faults.filter(({ kind }) => kind === 'extra')
    .map(({ at }) => formatPath(at))
}
