import { UNSTATED_WORDING } from '../../drift/describe-hole.ts'
import type { Entry } from '../gather-entries.ts'
import type { DriftResults } from '../results.ts'
import { faultCard } from './fault-card.ts'
import { folded } from './folded.ts'
import { html, type Markup } from './html.ts'

export function unstatedSection(entries: readonly Entry[], drift: DriftResults): Markup | false {
  const cards = entries.flatMap((entry) => {
    const instances = entry.unstated.map(
      ({ path, sides }) => html`<code>${path}</code>, read by ${sides.join(', ')}`,
    )
    return instances.length > 0 ? faultCard(entry, [{ ...UNSTATED_WORDING, instances }], drift) : []
  })
  return cards.length > 0 && html`<section><h2>Unstated keys</h2>${folded(cards, 'fixture')}</section>`
}
