import { count } from '../count.ts'
import { gapOf } from '../gap.ts'
import type { Entry } from '../gather-entries.ts'
import { guardOf } from '../guard.ts'
import type { DriftResults } from '../results.ts'
import { badge } from './badge.ts'
import { html, type Markup } from './html.ts'

/** One fixture's result in a few words. While a shard is missing or a role is unmeasured, none can be called sound. */
export function standing(entry: Entry, drift: DriftResults | undefined): Markup {
  const { holes, unstated, findings, warnings, mutants, rows, known } = entry
  const some = ({ length }: readonly unknown[], noun: string): string[] =>
    length > 0 ? [count(length, noun)] : []
  const codes = new Set(findings.map(({ code }) => code))
  const faults = [...some(holes, 'hole'), ...some(unstated, 'unstated key'), ...codes]
  const all = [...faults, ...(known > 0 ? [`${known} known`] : []), ...some(warnings, 'warning')]
  if (all.length > 0) return badge(faults.length > 0 ? 'nobody' : 'warning', all.join(', '))

  if (mutants.length + rows.length === 0) return html`<span class="quiet">not tried</span>`
  if (gapOf(drift)) return html`<span class="quiet">none so far</span>`
  const guards = drift ? mutants.map((mutant) => guardOf(mutant, drift)) : []
  if (guards.includes('unmeasured')) return badge('unmeasured', 'not fully measured')
  const excused =
    guards.filter((guard) => guard === 'ignored').length + rows.flatMap((row) => row.ignored).length
  return excused > 0 ? badge('ignored', `${excused} ignored`) : badge('both', 'no holes')
}
