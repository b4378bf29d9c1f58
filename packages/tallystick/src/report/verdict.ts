import { count } from './count.ts'
import { gapOf } from './gap.ts'
import type { Results } from './results.ts'

export interface Verdict {
  /** `qualified`: nothing fails, but something was not tried. */
  outcome: 'holds' | 'qualified' | 'broken' | 'incomplete' | 'empty'
  headline: string
}

/** Claims no more than the results show: neither part of a run nor a run of nothing "holds". */
export function verdictOf({ drift, check }: Results): Verdict {
  const faults = counts({
    hole: drift?.mutants.filter(({ ok }) => !ok),
    'unstated key': drift?.unstated,
    finding: check?.findings,
  })
  const warnings = counts({ warning: check?.warnings })
  const all = new Intl.ListFormat('en-GB').format([...faults, ...warnings])

  if (gapOf(drift))
    return { outcome: 'incomplete', headline: all ? `Incomplete, with ${all} so far` : 'Incomplete' }
  if (faults.length > 0) return { outcome: 'broken', headline: `The contract has ${all}` }
  if (!check && !drift?.mutants.length) return { outcome: 'empty', headline: 'No mutants were tried' }

  const unmeasured = drift?.unmeasured?.join(' or ')
  const doubts = [...warnings, ...(unmeasured ? [`no ${unmeasured} was measured`] : [])].join(', and ')
  if (!doubts) return { outcome: 'holds', headline: 'The contract holds' }
  return { outcome: 'qualified', headline: `${drift ? 'No hole found' : 'No findings'}, but ${doubts}` }
}

function counts(lists: Record<string, readonly unknown[] | undefined>): string[] {
  return Object.entries(lists).flatMap(([noun, list]) => (list?.length ? count(list.length, noun) : []))
}
