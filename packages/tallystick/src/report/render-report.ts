import { createHash } from 'node:crypto'
import { gatherEntries, needsWork } from './gather-entries.ts'
import { findingSections } from './page/finding-sections.ts'
import { fixturesSection } from './page/fixtures-section.ts'
import { headerSection } from './page/header-section.ts'
import { html, Markup } from './page/html.ts'
import { matrixSection } from './page/matrix-section.ts'
import { STYLES } from './page/styles.ts'
import { type Results, verdictOfResults } from './results.ts'

/**
 * The results as one page, which has no script and loads nothing.
 *
 * @example
 * writeText('report.html', renderReport({ drift }))
 */
export function renderReport(results: Results): string {
  const { drift } = results
  const entries = gatherEntries(results)
  const verdict = verdictOfResults(results)
  const styleHash = createHash('sha256').update(STYLES).digest('base64')
  const policy = `default-src 'none'; style-src 'sha256-${styleHash}'; img-src data:; base-uri 'none'; form-action 'none'`
  const filter = html`<label class="filter"><input type="checkbox" id="only-holes"> Only what needs fixing</label>`

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${verdict.headline} · Tallystick</title>
        <link rel="icon" href="data:,">
        <style>${new Markup(STYLES)}</style>
      </head>
      <body>
        ${headerSection(results, verdict, entries)}
        <main>
          ${findingSections(results, entries)}
          ${entries.some(needsWork) && filter}
          ${matrixSection(results, entries)}
          ${drift && fixturesSection(entries, drift)}
        </main>
      </body>
    </html>
  `.source
}
