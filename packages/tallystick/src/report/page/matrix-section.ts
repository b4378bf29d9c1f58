import { groupBy } from '../../contract/group-by.ts'
import { CATALOGUE, withTitle } from '../../diagnostics/catalogue.ts'
import { count, isFailure, oneForEachCause, withStatus } from '../../diagnostics/diagnostic.ts'
import { isCaught, mustCatch } from '../../drift/drift-result.ts'
import type { Role } from '../../workspace/sides/side.ts'
import { type Entry, hasPanel, needsWork } from '../gather-entries.ts'
import { type DriftResults, gapOf, markOf, type Results } from '../results.ts'
import { badge, html, type Markup, routeLabel } from './html.ts'

interface Column {
  name: string
  provides?: boolean
  consumes?: boolean
}

export function matrixSection(results: Results, entries: readonly Entry[]): Markup | false {
  if (entries.length === 0) return false
  const columns = columnsOf(results)
  const rows = entries.map((entry) => {
    const { id, fixture = 'no fixture' } = entry
    const name = hasPanel(entry) ? html`<a href="#${id}">${fixture}</a>` : fixture
    return html`
      <tr class="${!needsWork(entry) && 'sound'}">
        <th scope="row">${routeLabel(entry)} <span class="name">${name}</span></th>
        ${columns.map((column) => html`<td data-side="${column.name}">${tallies(entry, column, results)}</td>`)}
        <td>${resultBadge(entry, results.drift)}</td>
      </tr>`
  })
  return html`
    <section>
      <h2 id="routes">Results by route</h2>
      <div class="card scroll" role="region" aria-labelledby="routes" tabindex="0">
        <table>
          <thead>
            <tr>
              <th scope="col">Route</th>
              ${columns.map(({ name }) => html`<th scope="col">${name}</th>`)}
              <th scope="col">Result</th>
            </tr>
          </thead>
          <tbody>${rows}</tbody>
        </table>
      </div>
    </section>`
}

function columnsOf({ drift, check }: Results): Column[] {
  const catchers = drift?.mutants.flatMap(({ caughtBy }) => caughtBy.map((name) => ({ name }))) ?? []
  const columns = new Map<string, Column>()
  for (const side of [...(check?.sides ?? []), ...(drift?.sides ?? []), ...catchers]) {
    if (!columns.has(side.name)) columns.set(side.name, side)
  }
  return [...columns.values()]
}

function tallies(
  { mutants, rows }: Entry,
  { name, provides, consumes }: Column,
  { drift }: Results,
): (Markup | false | undefined)[] {
  const isReached = drift?.sides?.some((side) => side.name === name) ?? true
  const catches = (role: Role, part: string): Markup | false =>
    isReached &&
    tally(
      provides && consumes ? `caught as ${part}` : 'caught',
      mutants.filter(({ kind, unmeasured }) => mustCatch(kind, role) && !unmeasured?.includes(role)),
      (mutant) => isCaught(mutant, name, role),
    )
  return [
    provides && tally('verified', rows, (row) => row.verifiedBy?.includes(name) ?? row.verified),
    consumes && tally('served', rows, (row) => row.servedTo.includes(name)),
    provides && catches('provider', 'API'),
    consumes && catches('consumer', 'client'),
    !provides && !consumes && tally('caught', mutants, (mutant) => mutant.caughtBy.includes(name)),
  ]
}

function tally<T>(verb: string, items: readonly T[], counts: (item: T) => boolean): Markup | false {
  const amount = items.filter(counts).length
  if (items.length === 0) return false
  return html`
    <span class="tally">
      <svg viewBox="0 0 ${items.length} 1" preserveAspectRatio="none" aria-hidden="true"><rect width="${amount}" height="1"/></svg>
      ${verb} ${amount} of ${items.length}
    </span>`
}

/** One fixture's result in a few words. While a shard is missing or a role is unmeasured, none is said to have no holes. */
export function resultBadge(entry: Entry, drift: DriftResults | undefined): Markup {
  const { mutants, rows } = entry
  const causes = oneForEachCause(entry.diagnostics)
  const [known, warnings] = [withStatus(causes, 'known').length, withStatus(causes, 'warning').length]
  const failures = causes.filter((each) => isFailure(each) && !each.uncounted)
  const groups = [...groupBy(failures, ({ code }) => CATALOGUE[code].noun ?? code)]
  const titled = groups.flatMap(([name, [{ code }]]) =>
    name === code ? badge('nobody', withTitle(code)) : [],
  )
  const counted = groups.flatMap(([name, group]) => (name === group[0].code ? [] : count(group.length, name)))
  const all = [
    ...counted,
    ...(causes.some((each) => isFailure(each) && each.uncounted) ? ['not counted'] : []),
    ...(known > 0 ? [`${known} known`] : []),
    ...(warnings > 0 ? [count(warnings, 'warning')] : []),
  ]
  if (titled.length + all.length > 0)
    return html`<span class="results">${titled}${all.length > 0 && badge(counted.length > 0 ? 'nobody' : 'warning', all.join(', '))}</span>`

  if (mutants.length + rows.length === 0) return html`<span class="quiet">not tried</span>`
  if (gapOf(drift)) return html`<span class="quiet">none so far</span>`
  const kinds = drift ? mutants.map((mutant) => markOf(mutant, drift)) : []
  if (kinds.includes('unmeasured')) return badge('unmeasured', 'not fully measured')
  const ignored =
    kinds.filter((tone) => tone === 'ignored').length + rows.flatMap((row) => row.ignored).length
  if (ignored > 0) return badge('ignored', `${ignored} ignored`)
  return badge('both', mutants.length > 0 ? 'no holes' : 'no findings')
}
