import { ADVICE } from '../../check/wording/advice.ts'
import { FINDING_CODES } from '../../workspace/config/finding-codes.ts'
import { count } from '../count.ts'
import type { CheckResults } from '../results.ts'
import { folded } from './folded.ts'
import { html, type Markup } from './html.ts'

type Findings = CheckResults['findings']

const HEADS = {
  finding: html`<h2>Findings</h2>`,
  warning: html`<h2>Warnings</h2><p class="quiet">The rules allow these cases, and no test tried them. They fail a run under <code>--strict</code>.</p>`,
}

/** What `check` found, or else what it warned of, which has the same shape. */
export function findingsSection(findings: Findings, noun: 'finding' | 'warning'): Markup | false {
  const cards = FINDING_CODES.map((code) => {
    const group = findings.filter((finding) => finding.code === code)
    return (
      group.length > 0 &&
      html`
        <article class="card ${noun}">
          <div class="title"><h3>${code}</h3> <span class="quiet">${count(group.length, noun)}</span></div>
          ${folded(group.map(item), noun)}
          <p class="replay">${ADVICE[code]}</p>
        </article>`
    )
  })
  return findings.length > 0 && html`<section>${HEADS[noun]}${cards}</section>`
}

function item({ message, file }: Findings[number]): Markup {
  const [headline, ...output] = message.split('\n')
  return html`
    <div class="cause">
      <p class="meaning">${headline}</p>
      ${output.length > 0 && html`<pre>${output.join('\n')}</pre>`}
      ${file && html`<p class="file">${file}</p>`}
    </div>`
}
