import { diagnosticsOfCheck } from '../../check/to-json.ts'
import { groupBy } from '../../contract/group-by.ts'
import { CATALOGUE, CHECK_CODES, withTitle } from '../../diagnostics/catalogue.ts'
import {
  count,
  type Diagnostic,
  isFailure,
  oneForEachCause,
  splitShared,
  withStatus,
} from '../../diagnostics/diagnostic.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import { BASELINE_FILE } from '../../workspace/baseline.ts'
import type { Entry } from '../gather-entries.ts'
import { type DriftResults, diagnosticsOf, isStrict, type Results } from '../results.ts'
import { type Content, folded, html, type Markup, routeLabel } from './html.ts'

/** What `drift` found, fixture by fixture; what `check` found, code by code; and what the baseline has. */
export function findingSections(results: Results, entries: readonly Entry[]): Content {
  const { drift, check = {} } = results
  const ofCheck = oneForEachCause(diagnosticsOfCheck(check))
  const known = oneForEachCause(withStatus(diagnosticsOf(results), 'known'))
  return [
    drift &&
      section(
        'Holes',
        fixtureCards(entries, 'hole', drift),
        html`A side should have noticed these changes, but its tests still passed.`,
      ),
    drift &&
      section(
        'Unstated keys',
        fixtureCards(entries, 'unstated key', drift),
        html`A client reads these keys, but the fixture does not have them.`,
      ),
    section('Findings', codeCards(ofCheck.filter(isFailure), 'finding')),
    section(
      'Warnings',
      codeCards(withStatus(ofCheck, 'warning'), 'warning'),
      html`These fail a run only under <code>--strict</code>.`,
    ),
    section(
      'Known findings',
      known.length > 0 &&
        html`<article class="card warning">${folded(known.map(knownItem), 'finding')}</article>`,
      html`These are in <code>${BASELINE_FILE}</code>, so they fail no run.`,
    ),
  ]
}

function section(heading: string, cards: Markup | false, intro?: Markup): Markup | false {
  return (
    cards &&
    html`<section><h2>${heading}</h2>${intro && html`<p class="quiet">${intro}</p>`}${cards}</section>`
  )
}

function fixtureCards(entries: readonly Entry[], noun: string, drift: DriftResults): Markup | false {
  const isOfNoun = (each: Diagnostic): boolean => isFailure(each) && CATALOGUE[each.code].noun === noun
  const { shared, own } = splitShared(entries.flatMap(({ diagnostics }) => diagnostics.filter(isOfNoun)))
  const unshared = new Set(own)
  // A key in a JSON file may be any text, and this one is pasted into a shell.
  const replay = (fixture = ''): Markup =>
    html`<p class="replay">Replay <code>npx tallystick drift ${isStrict(drift) && '--strict '}--only ${shellQuote(fixture)}</code></p>`
  const common = shared.map((findings) => {
    const advice = new Set(findings.map(({ code }) => `${code}: ${CATALOGUE[code].advice}`))
    return html`
      <article class="card">
        <div class="title"><h3>In several fixtures</h3></div>
        ${oneForEachCause(findings).map(({ message }) => item({ message }))}
        ${[...advice].map((each) => html`<p class="replay">${prose(each)}</p>`)}
        ${replay(findings[0]?.fixture)}
      </article>`
  })
  const cards = entries.flatMap(({ id, fixture = '', file, diagnostics, ...route }) => {
    const findings = diagnostics.filter((each) => unshared.has(each))
    if (findings.length === 0) return []
    return html`
      <article class="card">
        <div class="title"><h3><a href="#${id}">${fixture}</a></h3> ${routeLabel(route)} <span class="file">${file}</span></div>
        ${[...groupBy(findings, ({ code }) => code).values()].map(explain)}
        ${replay(fixture)}
      </article>`
  })
  return common.length + cards.length > 0 && folded([...common, ...cards], 'fixture')
}

function explain(group: [Diagnostic, ...Diagnostic[]]): Markup {
  const [{ code }] = group
  const { title, advice } = CATALOGUE[code]
  const items = [...groupBy(group, ({ path, message }) => path + message).values()].map((same) => {
    const [{ path, identity, side }] = same
    return side === undefined
      ? html`<li>${identity?.kind} <code>${path}</code></li>`
      : html`<li><code>${path}</code>, read by ${same.map((each) => each.side).join(', ')}</li>`
  })
  return html`
    <div class="cause">
      <p class="meaning">${prose(title.charAt(0).toUpperCase() + title.slice(1))} <span class="quiet">(${code})</span></p>
      <ul class="changes">${items}</ul>
      <p class="quiet">${prose(advice)}</p>
    </div>`
}

/** Wording made for the terminal, where backticks mark code. */
function prose(text: string): Content {
  return text.split('`').map((part, i) => (i % 2 === 0 ? part : html`<code>${part}</code>`))
}

function codeCards(diagnostics: readonly Diagnostic[], noun: 'finding' | 'warning'): Markup | false {
  const byCode = groupBy(diagnostics, ({ code }) => code)
  const cards = CHECK_CODES.filter((code) => byCode.has(code)).map((code) => {
    const items = byCode.get(code)?.map(item) ?? []
    return html`
      <article class="card ${noun}">
        <div class="title"><h3>${code}</h3> <span>${CATALOGUE[code].title}</span> <span class="quiet">${count(items.length, noun)}</span></div>
        ${folded(items, noun)}
        <p class="replay">${CATALOGUE[code].advice}</p>
      </article>`
  })
  return diagnostics.length > 0 && html`${cards}`
}

function item({ message, file }: Pick<Diagnostic, 'message' | 'file'>): Markup {
  const [headline = '', ...output] = message.split('\n')
  return html`
    <div class="cause">
      <p class="meaning">${prose(headline)}</p>
      ${output.length > 0 && html`<pre>${output.join('\n')}</pre>`}
      ${file && html`<p class="file">${file}</p>`}
    </div>`
}

/** A message of `check` names its fixture, and one of `drift` does not. */
function knownItem({ code, fixture, file, message }: Diagnostic): Markup {
  const [headline] = message.split('\n')
  const text = CATALOGUE[code].noun ? `${code}: ${fixture}, ${headline}` : `${withTitle(code)}. ${headline}`
  return item({ message: text, file })
}
