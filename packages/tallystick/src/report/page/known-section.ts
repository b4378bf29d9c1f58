import { describeHole } from '../../drift/describe-hole.ts'
import { BASELINE_FILE } from '../../workspace/baseline/baseline-file.ts'
import type { Results } from '../results.ts'
import { folded } from './folded.ts'
import { html, type Markup } from './html.ts'

/** The faults that fail nothing only because the baseline has them. */
export function knownSection({ check, drift }: Results): Markup | false {
  const faults = [
    ...(check?.baselined ?? []).map(({ code, message, file }) => [
      `${code}: ${message.split('\n')[0]}`,
      file,
    ]),
    ...(drift?.mutants ?? [])
      .filter(({ baselined }) => baselined)
      .map(({ fixture, file, kind, path, holes = [] }) => [
        `${fixture}, ${kind} ${path}: ${holes.map((hole) => describeHole(hole).meaning).join(', and ')}`,
        file,
      ]),
    ...(drift?.baselinedUnstated ?? []).map(({ fixture, file, path, sides }) => [
      `${fixture}, unstated ${path}: read by ${sides.join(', ')}`,
      file,
    ]),
  ]
  const items = faults.map(
    ([text, file]) =>
      html`<div class="cause"><p class="meaning">${text}</p>${file && html`<p class="file">${file}</p>`}</div>`,
  )
  return (
    items.length > 0 &&
    html`
      <section>
        <h2>Known faults</h2>
        <p class="quiet">These are in <code>${BASELINE_FILE}</code>, so they fail no run.</p>
        <article class="card warning">${folded(items, 'fault')}</article>
      </section>`
  )
}
