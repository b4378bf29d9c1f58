import type { Fixture } from '../contract/fixture.ts'
import { covers } from '../contract/paths/path.ts'
import { type Variant, variantsOf } from '../contract/variants/variants-of.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { Gap } from './finding.ts'
import type { Testimony } from './gather-evidence.ts'
import type { Proof } from './proof.ts'

/** `unsent`, `unseen` and `unserved`. Nothing is asked of a side that has yet to test the response at all. */
export function findGaps(fixture: Fixture, error: string | undefined, proof: Proof): Gap[] {
  const replies = variantsOf(fixture, 'res', error)
  const gaps = [...proof.servedTo].flatMap((side) => {
    const served = proof.onWire.filter((each) => each.kind === 'served' && each.side === side)
    return unmet('unserved', replies, served, side)
  })
  const [side] = proof.verifiedBy
  if (side === undefined) return gaps

  const isVerified = ({ kind }: Testimony): boolean => kind === 'verified'
  const verified = proof.onWire.filter(isVerified)
  const options = replies.filter(({ kind }) => kind === 'option')
  if (error === undefined) {
    for (const path of unsentValues(proof.exact.filter(isVerified))) gaps.push({ code: 'unsent', path, side })
    gaps.push(...unmet('unsent', variantsOf(fixture, 'req'), verified, side))
  }
  for (const path of unseenExamples(options, verified)) gaps.push({ code: 'unseen', path, side })
  return [...gaps, ...unmet('unseen', options, verified, side)]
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

/** The paths at which every reply had another option than the example. A list's other items may have had it. */
function unseenExamples(options: readonly Variant[], verified: readonly Testimony[]): string[] {
  const single = options.filter(({ steps }) => steps.every((step) => typeof step !== 'symbol'))
  return [...new Set(single.map(({ path }) => path))].filter((path) =>
    verified.every(({ variants }) =>
      single.some((each) => each.path === path && variants?.includes(each.name)),
    ),
  )
}
