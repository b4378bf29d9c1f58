import { describeHole } from '../../drift/describe-hole.ts'
import type { Hole } from '../../drift/drift-result.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import type { Entry } from '../gather-entries.ts'
import type { ReportedMutant } from '../results.ts'
import { folded } from './folded.ts'
import { type Content, html, type Markup } from './html.ts'
import { routeLabel } from './route-label.ts'

const UNEXPLAINED = {
  meaning: 'a side that should have caught this did not',
  advice: 'Replay it to see what that means.',
}

export function holesSection(entries: readonly Entry[]): Markup | false {
  const cards = entries.filter(({ holes }) => holes.length > 0).map(card)
  return cards.length > 0 && html`<section><h2>Holes</h2>${folded(cards, 'fixture')}</section>`
}

function card({ id, fixture = '', file, route, holes }: Entry): Markup {
  const causesOf = (mutant: ReportedMutant): (Hole | undefined)[] =>
    mutant.holes?.length ? mutant.holes : [undefined]
  const causes = [...new Set(holes.flatMap(causesOf))].map((cause) => {
    const { meaning, advice } = cause ? describeHole(cause) : UNEXPLAINED
    const changes = holes
      .filter((mutant) => causesOf(mutant).includes(cause))
      .map(({ kind, path }) => html`<li>${kind} <code>${path}</code></li>`)
    return html`
      <div class="cause">
        <p class="meaning">${prose(meaning.charAt(0).toUpperCase() + meaning.slice(1))}</p>
        <ul class="changes">${changes}</ul>
        <p class="quiet">${prose(advice)}</p>
      </div>`
  })
  return html`
    <article class="card">
      <div class="title"><h3><a href="#${id}">${fixture}</a></h3> ${routeLabel(route)} <span class="file">${file}</span></div>
      ${causes}
      <p class="replay">Replay <code>npx tallystick drift --only ${shellQuote(fixture)}</code></p>
    </article>`
}

// A key in a JSON file may be any text, and this one is pasted into a shell.

/** Wording made for the terminal, where backticks mark code. */
function prose(text: string): Content {
  return text.split('`').map((part, i) => (i % 2 === 0 ? part : html`<code>${part}</code>`))
}
