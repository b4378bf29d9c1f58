import { describeHole } from '../../drift/describe-hole.ts'
import type { Hole } from '../../drift/drift-result.ts'
import type { Entry } from '../gather-entries.ts'
import type { DriftResults, ReportedMutant } from '../results.ts'
import { faultCard } from './fault-card.ts'
import { folded } from './folded.ts'
import { html, type Markup } from './html.ts'

const UNEXPLAINED = {
  meaning: 'a side that should have caught this did not',
  advice: 'Replay it to see what that means.',
}

export function holesSection(entries: readonly Entry[], drift: DriftResults): Markup | false {
  const cards = entries.filter(({ holes }) => holes.length > 0).map((entry) => card(entry, drift))
  return cards.length > 0 && html`<section><h2>Holes</h2>${folded(cards, 'fixture')}</section>`
}

function card(entry: Entry, drift: DriftResults): Markup {
  const causesOf = (mutant: ReportedMutant): (Hole | undefined)[] =>
    mutant.holes?.length ? mutant.holes : [undefined]
  const causes = [...new Set(entry.holes.flatMap(causesOf))].map((cause) => ({
    ...(cause ? describeHole(cause) : UNEXPLAINED),
    instances: entry.holes
      .filter((mutant) => causesOf(mutant).includes(cause))
      .map(({ kind, path }) => html`${kind} <code>${path}</code>`),
  }))
  return faultCard(entry, causes, drift)
}
