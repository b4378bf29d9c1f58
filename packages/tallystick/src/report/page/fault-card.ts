import type { HoleWording } from '../../drift/describe-hole.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import type { Entry } from '../gather-entries.ts'
import { type DriftResults, isStrict } from '../results.ts'
import { type Content, html, type Markup } from './html.ts'
import { routeLabel } from './route-label.ts'

interface Cause extends HoleWording {
  instances: Markup[]
}

/** What `drift` found in one fixture, by cause, and the command that replays it. */
export function faultCard(
  { id, fixture = '', file, route, operation }: Entry,
  causes: readonly Cause[],
  drift: DriftResults,
): Markup {
  // A key in a JSON file may be any text, and this one is pasted into a shell.
  const flags = `${isStrict(drift) ? '--strict ' : ''}--only ${shellQuote(fixture)}`
  return html`
    <article class="card">
      <div class="title"><h3><a href="#${id}">${fixture}</a></h3> ${routeLabel({ route, operation })} <span class="file">${file}</span></div>
      ${causes.map(explain)}
      <p class="replay">Replay <code>npx tallystick drift ${flags}</code></p>
    </article>`
}

function explain({ meaning, advice, instances }: Cause): Markup {
  return html`
    <div class="cause">
      <p class="meaning">${prose(meaning.charAt(0).toUpperCase() + meaning.slice(1))}</p>
      <ul class="changes">${instances.map((instance) => html`<li>${instance}</li>`)}</ul>
      <p class="quiet">${prose(advice)}</p>
    </div>`
}

/** Wording made for the terminal, where backticks mark code. */
function prose(text: string): Content {
  return text.split('`').map((part, i) => (i % 2 === 0 ? part : html`<code>${part}</code>`))
}
