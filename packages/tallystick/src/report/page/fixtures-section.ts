import { fixtureLines, type Line } from '../fixture-lines.ts'
import { gapOf } from '../gap.ts'
import { type Entry, isFaulty } from '../gather-entries.ts'
import type { Guard } from '../guard.ts'
import type { DriftResults } from '../results.ts'
import { badge, GUARDS } from './badge.ts'
import { fieldLine } from './field-line.ts'
import { html, type Markup } from './html.ts'
import { routeLabel } from './route-label.ts'
import { standing } from './standing.ts'

// A browser lays out nothing in a closed panel, which keeps a page of many fixtures quick.
const MOST_OPEN = 20

export function fixturesSection(entries: readonly Entry[], drift: DriftResults): Markup | false {
  const shown = entries.filter(({ value, mutants }) => value || mutants.length > 0)
  const faulty = shown.filter(isFaulty)
  const open = new Set(faulty.length > 0 ? faulty.slice(0, MOST_OPEN) : shown.slice(0, 1))
  const guards: Guard[] = drift.sides ? ['both', 'api', 'client'] : ['caught']
  const legend = [...guards, 'nobody' as const, 'ignored' as const].map(
    (guard) => html`<div><dt>${badge(guard)}</dt><dd>${GUARDS[guard].meaning}</dd></div>`,
  )
  const isPartial = gapOf(drift) !== undefined
  const panels = shown.map(
    (entry) => html`
      <details class="card fixture ${!isFaulty(entry) && 'sound'}" ${open.has(entry) && 'open'}>
        <summary><b>${entry.fixture}</b> ${routeLabel(entry.route)} ${standing(entry, isPartial)}</summary>
        <div id="${entry.id}" class="json">
          <p class="file">${entry.file}</p>
          ${linesOf(entry).map((line) => fieldLine(line, drift.sides))}
        </div>
      </details>`,
  )
  return (
    shown.length > 0 &&
    html`
      <section>
        <h2>Who guards each field</h2>
        <dl class="legend">${legend}</dl>
        ${panels}
      </section>`
  )
}

/** A mutant that reaches no line of the JSON is listed by its path, so that none is lost. */
function linesOf({ value, mutants }: Entry): Line[] {
  const lines = value ? fixtureLines(value, mutants) : []
  const placed = new Set(lines.flatMap((line) => line.mutants))
  const strays = mutants.filter((mutant) => !placed.has(mutant))
  for (const path of new Set(strays.map((mutant) => mutant.path))) {
    const here = strays.filter((mutant) => mutant.path === path)
    lines.push({ depth: 0, text: path, mutants: here, leadsToHole: here.some(({ ok }) => !ok) })
  }
  return lines
}
