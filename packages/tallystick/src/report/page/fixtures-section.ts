import { describeUnmeasured } from '../describe-unmeasured.ts'
import { fixtureLines, type Line } from '../fixture-lines.ts'
import { type Entry, hasPanel, needsWork } from '../gather-entries.ts'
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
  const shown = entries.filter(hasPanel)
  const faulty = shown.filter(needsWork)
  const open = new Set(faulty.length > 0 ? faulty.slice(0, MOST_OPEN) : shown.slice(0, 1))
  const guards: Guard[] = drift.sides ? ['both', 'api', 'client'] : ['caught']
  guards.push('nobody', 'ignored')
  if (drift.mutants.some(({ baselined }) => baselined)) guards.push('known')
  if (describeUnmeasured(drift)) guards.push('unmeasured')
  const legend = guards.map(
    (guard) => html`<div><dt>${badge(guard, GUARDS[guard].name)}</dt><dd>${GUARDS[guard].meaning}</dd></div>`,
  )
  const panels = shown.map(
    (entry) => html`
      <details class="card fixture ${!needsWork(entry) && 'sound'}" ${open.has(entry) && 'open'}>
        <summary><b>${entry.fixture}</b> ${routeLabel(entry)} ${standing(entry, drift)}</summary>
        <div id="${entry.id}" class="json">
          <p class="file">${entry.file}</p>
          ${linesOf(entry).map((line) => fieldLine(line, drift))}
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

/** A mutant or an unstated key that reaches no line of the JSON is listed by its path, so that none is lost. */
function linesOf({ value, mutants, unstated }: Entry): Line[] {
  const lines = value ? fixtureLines(value, mutants, unstated) : []
  const placed = new Set(lines.flatMap((line) => line.mutants))
  const strays = mutants.filter((mutant) => !placed.has(mutant))
  for (const path of new Set(strays.map((mutant) => mutant.path))) {
    const here = strays.filter((mutant) => mutant.path === path)
    lines.push({ depth: 0, text: path, mutants: here, leadsToHole: here.some(({ ok }) => !ok) })
  }
  for (const lacked of unstated.filter((key) => !lines.some((line) => line.lacked === key))) {
    lines.push({ depth: 0, text: lacked.path, mutants: [], lacked, leadsToHole: true })
  }
  return lines
}
