import { count } from './count.ts'
import { describeUnmeasured } from './describe-unmeasured.ts'
import { gapOf } from './gap.ts'
import type { Results } from './results.ts'

export interface Verdict {
  /** `qualified`: nothing fails, but something was not tried, or is only in the baseline. */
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
  const known = counts({
    'known hole': drift?.mutants.filter(({ baselined }) => baselined),
    'known unstated key': drift?.baselinedUnstated,
    'known finding': check?.baselined,
  })
  const all = new Intl.ListFormat('en-GB').format([...faults, ...known, ...warnings])

  if (gapOf(drift))
    return { outcome: 'incomplete', headline: all ? `Incomplete, with ${all} so far` : 'Incomplete' }
  if (faults.length > 0) return { outcome: 'broken', headline: `The contract has ${all}` }
  if (!check && !drift?.mutants.length) return { outcome: 'empty', headline: 'No mutants were tried' }

  const unmeasured = drift && describeUnmeasured(drift)
  const doubts = [...known, ...warnings, ...(unmeasured ? [unmeasured] : [])].join(', and ')
  if (!doubts) return { outcome: 'holds', headline: 'The contract holds' }
  const nothing = drift ? 'No hole found' : 'No findings'
  return { outcome: 'qualified', headline: `${known.length > 0 ? 'Nothing new' : nothing}, but ${doubts}` }
}

function counts(lists: Record<string, readonly unknown[] | undefined>): string[] {
  return Object.entries(lists).flatMap(([noun, list]) => (list?.length ? count(list.length, noun) : []))
}
