import { count } from '../count.ts'
import { type Entry, isFaulty } from '../gather-entries.ts'
import { badge } from './badge.ts'
import { html, type Markup } from './html.ts'

/** One fixture's result in a few words. While a shard is missing, none can be called sound. */
export function standing(entry: Entry, isPartial: boolean): Markup {
  const { holes, findings, mutants, rows } = entry
  if (isFaulty(entry)) {
    const codes = [...new Set(findings.map(({ code }) => code))]
    return badge('nobody', (holes.length > 0 ? [count(holes.length, 'hole'), ...codes] : codes).join(', '))
  }
  if (mutants.length + rows.length === 0) return html`<span class="quiet">not tried</span>`
  if (isPartial) return html`<span class="quiet">none so far</span>`
  const ignored = mutants.filter((each) => each.ignored !== undefined || each.caughtBy.length === 0)
  const excused = ignored.length + rows.flatMap((row) => row.ignored).length
  return excused > 0 ? badge('ignored', `${excused} ignored`) : badge('both', 'no holes')
}
