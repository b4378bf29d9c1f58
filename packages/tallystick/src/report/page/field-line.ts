import type { Line } from '../fixture-lines.ts'
import { guardOf } from '../guard.ts'
import type { DriftResults, ReportedMutant } from '../results.ts'
import { badge, GUARDS } from './badge.ts'
import { html, type Markup } from './html.ts'

type Sides = DriftResults['sides']

export function fieldLine({ depth, text, mutants, leadsToHole }: Line, sides: Sides): Markup {
  const telling = mostTelling(mutants, sides)
  const [lead] = telling
  const classes = [
    'line',
    lead && guardOf(lead, sides),
    lead?.ok === false && 'hole',
    !leadsToHole && 'sound',
  ]
  const reasons = [...new Set(telling.flatMap(({ ignored }) => ignored ?? []))]
  return html`<div class="${classes.filter(Boolean).join(' ')}">
    ${depth > 0 && html`<span class="indent">${'  '.repeat(depth)}</span>`}<code>${text}</code>
    ${lead && html`<span class="marks">${reasons.map((reason) => html`<i>${reason}</i>`)}${telling.map((mutant) => mark(mutant, sides))}</span>`}
  </div>`
}

/** Holes, then what is ignored. Failing those the rename speaks for the field, since both sides must catch that one. */
function mostTelling(mutants: readonly ReportedMutant[], sides: Sides): ReportedMutant[] {
  const holes = mutants.filter(({ ok }) => !ok)
  const ignored = mutants.filter((mutant) => guardOf(mutant, sides) === 'ignored')
  if (holes.length + ignored.length > 0) return [...holes, ...ignored]
  const lead = mutants.find(({ kind }) => kind === 'rename') ?? mutants[0]
  return lead ? [lead] : []
}

function mark(mutant: ReportedMutant, sides: Sides): Markup {
  const guard = guardOf(mutant, sides)
  const who = guard === 'caught' ? mutant.caughtBy.join(', ') : GUARDS[guard].name
  if (guard === 'ignored') return badge(guard, `${mutant.kind} ignored`)
  return badge(guard, mutant.ok ? who : `${mutant.kind} hole: ${who}`)
}
