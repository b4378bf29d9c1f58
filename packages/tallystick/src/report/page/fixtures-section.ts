import { groupBy } from '../../contract/group-by.ts'
import type { SavedMutant } from '../../drift/drift-result.ts'
import { fixtureLines, type Line } from '../fixture-lines.ts'
import { type Entry, hasPanel, needsWork } from '../gather-entries.ts'
import { type DriftResults, describeUnmeasured, type Mark, markOf } from '../results.ts'
import { badge, html, MARKS, type Markup, routeLabel } from './html.ts'
import { resultBadge } from './matrix-section.ts'

// A browser lays out nothing in a closed panel, which keeps a page of many fixtures quick.
const MOST_OPEN = 20

export function fixturesSection(entries: readonly Entry[], drift: DriftResults): Markup | false {
  const shown = entries.filter(hasPanel)
  if (shown.length === 0) return false
  const faulty = shown.filter(needsWork)
  const open = new Set(faulty.length > 0 ? faulty.slice(0, MOST_OPEN) : shown.slice(0, 1))
  const kinds: Mark[] = drift.sides ? ['both', 'api', 'client'] : ['caught']
  kinds.push('nobody', 'ignored')
  if (drift.mutants.some(({ baselined }) => baselined)) kinds.push('known')
  if (describeUnmeasured(drift).length > 0) kinds.push('unmeasured')
  const legend = kinds.map(
    (tone) => html`<div><dt>${badge(tone, MARKS[tone].name)}</dt><dd>${MARKS[tone].meaning}</dd></div>`,
  )
  const panels = shown.map(
    (entry) => html`
      <details class="card fixture ${!needsWork(entry) && 'sound'}" ${open.has(entry) && 'open'}>
        <summary><b>${entry.fixture}</b> ${routeLabel(entry)} ${resultBadge(entry, drift)}</summary>
        <div id="${entry.id}" class="json">
          <p class="file">${entry.file}</p>
          ${linesOf(entry).map((line) => fieldLine(line, drift))}
        </div>
      </details>`,
  )
  return html`
    <section>
      <h2>Which tests notice a change to each field</h2>
      <dl class="legend">${legend}</dl>
      ${panels}
    </section>`
}

/** A mutant or an unstated key that reaches no line of the JSON is listed by its path, so that none is lost. */
function linesOf({ value, mutants, unstated }: Entry): Line[] {
  const lines = value ? fixtureLines(value, mutants, unstated) : []
  const placed = new Set(lines.flatMap((line) => line.mutants))
  const unplaced = mutants.filter((mutant) => !placed.has(mutant))
  for (const [path, here] of groupBy(unplaced, (mutant) => mutant.path)) {
    lines.push({ depth: 0, text: path, mutants: here, leadsToHole: here.some(({ ok }) => !ok) })
  }
  for (const lacked of unstated.filter((key) => !lines.some((line) => line.lacked === key))) {
    lines.push({ depth: 0, text: lacked.path, mutants: [], lacked, leadsToHole: true })
  }
  return lines
}

function fieldLine({ depth, text, mutants, lacked, leadsToHole }: Line, drift: DriftResults): Markup {
  const shown = mutantsToShow(mutants, drift)
  const [lead] = shown
  const classes = [
    'line',
    lead && markOf(lead, drift),
    lead?.ok === false && 'hole',
    lacked && 'nobody hole',
    !leadsToHole && 'sound',
  ]
  const reasons = [...new Set(shown.flatMap(({ ignored }) => ignored ?? []))]
  const marks = [
    ...reasons.map((reason) => html`<i>${reason}</i>`),
    ...shown.map((mutant) => mark(mutant, drift)),
    ...(lacked ? [badge('nobody', `unstated: read by ${lacked.sides.join(', ')}`)] : []),
  ]
  return html`<div class="${classes.filter(Boolean).join(' ')}">
    ${depth > 0 && html`<span class="indent">${'  '.repeat(depth)}</span>`}<code>${text}</code>
    ${marks.length > 0 && html`<span class="marks">${marks}</span>`}
  </div>`
}

/** Holes, then what is ignored or known. With none of those: the rename, since both sides must catch it, and any `revalue`. */
function mutantsToShow(mutants: readonly SavedMutant[], drift: DriftResults): SavedMutant[] {
  const holes = mutants.filter(({ ok }) => !ok)
  const ignored = mutants.filter((mutant) => ['ignored', 'known'].includes(markOf(mutant, drift)))
  if (holes.length + ignored.length > 0) return [...holes, ...ignored]
  const lead = mutants.find(({ kind }) => kind === 'rename') ?? mutants[0]
  return lead ? [lead, ...mutants.filter((mutant) => mutant.kind === 'revalue' && mutant !== lead)] : []
}

function mark(mutant: SavedMutant, drift: DriftResults): Markup {
  const { kind, caughtBy, ok, holes } = mutant
  const tone = markOf(mutant, drift)
  const who = tone === 'caught' ? caughtBy.join(', ') : MARKS[tone].name
  if (tone === 'ignored') return badge(tone, `${kind} ignored`)
  if (tone === 'known') return badge(tone, `${kind} hole: known`)
  if (!ok)
    return badge(tone, `${kind} hole: ${who}${holes?.includes('client-echo') ? ', client test echoes' : ''}`)
  if (kind === 'revalue') return badge(tone, `value: ${who}`)
  const isPartly = tone === 'unmeasured' && caughtBy.length > 0
  return badge(tone, isPartly ? `${caughtBy.join(', ')}; others ${who}` : who)
}
