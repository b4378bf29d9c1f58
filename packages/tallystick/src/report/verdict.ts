import { count } from './count.ts'
import { gapOf } from './gap.ts'
import type { Results } from './results.ts'

export interface Verdict {
  outcome: 'holds' | 'broken' | 'incomplete' | 'empty'
  headline: string
}

/** Claims no more than the results show: neither part of a run nor a run of nothing "holds". */
export function verdictOf({ drift, check }: Results): Verdict {
  const holes = drift?.mutants.filter(({ ok }) => !ok).length ?? 0
  const findings = check?.findings.length ?? 0
  const faults = [holes && count(holes, 'hole'), findings && count(findings, 'finding')]
    .filter(Boolean)
    .join(' and ')

  if (gapOf(drift))
    return { outcome: 'incomplete', headline: faults ? `Incomplete, with ${faults} so far` : 'Incomplete' }
  if (faults) return { outcome: 'broken', headline: `The contract has ${faults}` }
  if (!check && !drift?.mutants.length) return { outcome: 'empty', headline: 'No mutants were tried' }
  if (drift?.unmeasured) {
    return {
      outcome: 'incomplete',
      headline: `No hole found, but no ${drift.unmeasured.join(' or ')} was measured`,
    }
  }
  return { outcome: 'holds', headline: 'The contract holds' }
}
