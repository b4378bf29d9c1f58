import { describeRemovable } from '../../diagnostics/baseline.ts'
import { count, isFailure, splitShared } from '../../diagnostics/diagnostic.ts'
import { diagnosticsOfDrift } from '../../drift/diagnose.ts'
import type { Entry } from '../gather-entries.ts'
import {
  type DriftResults,
  describeGap,
  gapOf,
  type Mark,
  markOf,
  noteObserved,
  noteSchemas,
  type PageVerdict,
  type Results,
} from '../results.ts'
import { html, type Markup } from './html.ts'

const LOGO = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M5 4v16M10 4v16M15 4v16M20 4v16M2 17 23 7"/></svg>`

const SHARED =
  'Where several fixtures have the same hole, the headline counts it once, and the figures count it in each fixture.'

export function headerSection(
  { drift, check }: Results,
  verdict: PageVerdict,
  entries: readonly Entry[],
): Markup {
  const gap = gapOf(drift)
  const fixtures = entries.filter(({ mutants }) => mutants.length > 0).length
  const unmeasured = drift?.unmeasured?.join(' or ')
  const gone = Object.entries({ check, drift }).flatMap(([command, result]) =>
    result?.removable?.length ? describeRemovable(result.removable, command) : [],
  )
  const hasShared = drift && splitShared(diagnosticsOfDrift(drift).filter(isFailure)).shared.length > 0
  const notes = [...(hasShared ? [SHARED] : []), ...(drift?.notes ?? []), ...gone]
  return html`
    <header class="${verdict.outcome}">
      <p class="brand">${LOGO} Tallystick</p>
      <h1>${verdict.headline}</h1>
      ${gap && html`<p class="gap">${describeGap(gap)}</p>`}
      ${unmeasured && html`<p class="gap">No ${unmeasured} was measured, since no mutant reaches ${drift?.mutants.some((mutant) => mutant.unmeasured) ? 'its tests' : 'the tests of a command'}. There may be holes that this report does not show.</p>`}
      ${drift && html`<p class="lead">${count(drift.mutants.length, 'change')} made to ${count(fixtures, 'fixture')}, one at a time, to see whose tests notice.</p>`}
      ${check?.rows && html`<p class="lead">${count(check.rows.length, 'response')} checked for a passing test on each side.</p>`}
      ${[...noteObserved(check?.sides), ...noteSchemas(check?.schemas)].map((line) => html`<p class="lead">${line}</p>`)}
      ${drift && drift.mutants.length > 0 && figures(drift)}
      ${notes.length > 0 && html`<ul class="notes" aria-label="Notes">${notes.map((note) => html`<li>${note}</li>`)}</ul>`}
    </header>`
}

function figures(drift: DriftResults): Markup {
  const { mutants, unstated } = drift
  const marked = (tone: Mark): number => mutants.filter((mutant) => markOf(mutant, drift) === tone).length
  const holes = mutants.filter(({ ok }) => !ok).length
  const [ignored, known, unmeasured] = [marked('ignored'), marked('known'), marked('unmeasured')]
  const shares = [
    { name: 'Caught', tone: 'both', amount: mutants.length - holes - ignored - known - unmeasured },
    ...(unmeasured > 0 ? [{ name: 'Not measured', tone: 'unmeasured', amount: unmeasured }] : []),
    { name: 'Ignored', tone: 'ignored', amount: ignored },
    ...(known > 0 ? [{ name: 'Known holes', tone: 'known', amount: known }] : []),
    { name: 'Holes', tone: 'nobody', amount: holes },
  ]
  const keys = unstated?.length ? [{ name: 'Unstated keys', tone: 'nobody', amount: unstated.length }] : []
  const bars = shares.map(({ tone, amount }, i) => {
    const start = shares.slice(0, i).reduce((sum, share) => sum + share.amount, 0)
    return html`<rect class="${tone}" x="${start}" width="${amount}" height="1"/>`
  })
  return html`
    <dl class="figures">
      ${[...shares, ...keys].map(
        ({ name, tone, amount }) =>
          html`<div class="${amount > 0 && tone}"><dt>${name}</dt><dd>${amount.toLocaleString('en')}</dd></div>`,
      )}
    </dl>
    <svg class="bar" viewBox="0 0 ${mutants.length} 1" preserveAspectRatio="none" aria-hidden="true">${bars}</svg>`
}
