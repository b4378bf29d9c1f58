import type { Line } from '../fixture-lines.ts'
import { guardOf } from '../guard.ts'
import type { DriftResults, ReportedMutant } from '../results.ts'
import { badge, GUARDS } from './badge.ts'
import { html, type Markup } from './html.ts'

export function fieldLine({ depth, text, mutants, lacked, leadsToHole }: Line, drift: DriftResults): Markup {
  const telling = mostTelling(mutants, drift)
  const [lead] = telling
  const classes = [
    'line',
    lead && guardOf(lead, drift),
    lead?.ok === false && 'hole',
    lacked && 'nobody hole',
    !leadsToHole && 'sound',
  ]
  const reasons = [...new Set(telling.flatMap(({ ignored }) => ignored ?? []))]
  const marks = [
    ...reasons.map((reason) => html`<i>${reason}</i>`),
    ...telling.map((mutant) => mark(mutant, drift)),
    ...(lacked ? [badge('nobody', `unstated: read by ${lacked.sides.join(', ')}`)] : []),
  ]
  return html`<div class="${classes.filter(Boolean).join(' ')}">
    ${depth > 0 && html`<span class="indent">${'  '.repeat(depth)}</span>`}<code>${text}</code>
    ${marks.length > 0 && html`<span class="marks">${marks}</span>`}
  </div>`
}

/** Holes, then what is ignored or known. Failing those the rename speaks for the key, since both sides must catch it, and a `revalue` for the value. */
function mostTelling(mutants: readonly ReportedMutant[], drift: DriftResults): ReportedMutant[] {
  const holes = mutants.filter(({ ok }) => !ok)
  const ignored = mutants.filter((mutant) => ['ignored', 'known'].includes(guardOf(mutant, drift)))
  if (holes.length + ignored.length > 0) return [...holes, ...ignored]
  const lead = mutants.find(({ kind }) => kind === 'rename') ?? mutants[0]
  return lead ? [lead, ...mutants.filter((mutant) => mutant.kind === 'revalue' && mutant !== lead)] : []
}

function mark(mutant: ReportedMutant, drift: DriftResults): Markup {
  const { kind, caughtBy, ok, holes } = mutant
  const guard = guardOf(mutant, drift)
  const who = guard === 'caught' ? caughtBy.join(', ') : GUARDS[guard].name
  if (guard === 'ignored') return badge(guard, `${kind} ignored`)
  if (guard === 'known') return badge(guard, `${kind} hole: known`)
  if (!ok)
    return badge(guard, `${kind} hole: ${who}${holes?.includes('client-echo') ? ', client test echoes' : ''}`)
  if (kind === 'revalue') return badge(guard, `value: ${who}`)
  return badge(
    guard,
    guard === 'unmeasured' && caughtBy.length > 0 ? `${caughtBy.join(', ')}; others ${who}` : who,
  )
}
