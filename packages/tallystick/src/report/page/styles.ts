const THEME = /* css */ `
:root {
  color-scheme: light dark;
  --page: #f8f7f4; --card: #fff; --rule: #e4e1da; --ink: #22211e; --quiet: #625f57; --wash: #fdf0ed;
  --both: #17703f; --api: #1c5fb0; --client: #7a3fb3; --nobody: #b3261e; --ignored: #7a5c0a;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #151618; --card: #1d1f22; --rule: #32353a; --ink: #e9e7e2; --quiet: #a5a49e; --wash: #35211f;
    --both: #72cf97; --api: #86b9f7; --client: #cba6f5; --nobody: #ff9a8f; --ignored: #dcbd6c;
  }
}
.both, .caught, .holds { --tone: var(--both) }
.api { --tone: var(--api) }
.client { --tone: var(--client) }
.nobody, .broken { --tone: var(--nobody) }
.ignored, .known, .incomplete, .qualified, .warning { --tone: var(--ignored) }
.unmeasured { --tone: var(--quiet) }

* { box-sizing: border-box; margin: 0 }
body {
  max-width: 64rem; margin: auto; padding: clamp(1rem, 4vw, 2.5rem);
  background: var(--page); color: var(--ink); font: 0.9375rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1 { margin-bottom: 0.5rem; font-size: clamp(1.6rem, 5vw, 2.4rem); line-height: 1.15; letter-spacing: -0.02em }
h2 { margin: 2.5rem 0 0.75rem; font-size: 1.15rem }
h3 { font-size: inherit }
a { color: inherit; text-decoration-color: var(--quiet); text-underline-offset: 0.2em }
code, pre { font: 0.8125rem/1.6 var(--mono); white-space: pre-wrap }
summary { cursor: pointer }
:focus-visible { outline: 2px solid var(--api); outline-offset: -2px }
.quiet, .lead, .file, .name, .notes, dt { color: var(--quiet) }
.file { font-size: 0.8125rem }
.route b { color: var(--quiet) }
.card { margin-top: 0.625rem; border: 1px solid var(--rule); border-radius: 0.625rem; background: var(--card) }
`

const MASTHEAD = /* css */ `
.brand { display: flex; gap: 0.5rem; align-items: center; margin-bottom: 1.75rem; font-weight: 600 }
.brand svg { width: 1.4rem; fill: none; stroke: var(--tone, currentColor); stroke-width: 2; stroke-linecap: round }
.lead { font-size: 1rem }
.gap { margin: 1rem 0; padding: 0.75rem 1rem; border: 2px dashed var(--tone); border-radius: 0.625rem; font-weight: 600 }
.figures { --tone: var(--quiet); display: flex; flex-wrap: wrap; gap: 0.5rem 2.5rem; margin: 1.5rem 0 0.75rem }
.figures dd { color: var(--tone); font-size: 1.75rem; font-weight: 600; line-height: 1.1 }
.bar { display: block; width: 100%; height: 0.5rem; border-radius: 1rem }
.bar rect { fill: var(--tone) }
.notes { margin-top: 1rem; padding-left: 1.25rem; white-space: pre-line }
`

const HOLES = /* css */ `
.title { display: flex; flex-wrap: wrap; gap: 0 0.75rem; align-items: baseline; padding: 0.875rem 1rem 0 }
.title .file { margin-left: auto }
.cause { margin: 0.75rem 1rem; padding-left: 0.75rem; border-left: 2px solid var(--tone, var(--nobody)) }
.cause pre { margin: 0.25rem 0; padding: 0.375rem 0.625rem; border-radius: 0.375rem; background: var(--page) }
.cause .meaning { font-weight: 500 }
.changes { display: flex; flex-wrap: wrap; gap: 0.25rem; margin: 0.25rem 0; padding: 0; list-style: none }
.changes li { padding: 0.0625rem 0.5rem; border-radius: 0.375rem; background: var(--wash); font-size: 0.8125rem }
.replay { padding: 0.625rem 1rem; border-top: 1px solid var(--rule); color: var(--quiet); font-size: 0.8125rem }
.replay code { margin-left: 0.5rem; color: var(--ink); user-select: all }
.more > summary { padding: 0.75rem 1rem; color: var(--quiet) }
`

const FILTER = /* css */ `
.filter {
  position: sticky; top: 0.5rem; z-index: 1; display: flex; gap: 0.5rem; align-items: center; width: fit-content;
  margin: 2.25rem 0 0 auto; padding: 0.375rem 0.875rem; border: 1px solid var(--quiet); border-radius: 2rem;
  background: var(--card); cursor: pointer;
}
.filter input { width: 1rem; height: 1rem; accent-color: var(--nobody) }
.filter + section h2 { margin-top: 0.5rem }
@media (min-width: 40rem) { .filter + section h2 { margin-top: -2rem; margin-bottom: 1rem } }
main:has(#only-holes:checked) .sound { display: none }
`

const MATRIX = /* css */ `
.scroll { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 0.8125rem; overflow-wrap: normal }
th, td { padding: 0.5rem 1rem; text-align: left }
thead th { color: var(--quiet) }
tbody tr { border-top: 1px solid var(--rule) }
tbody th { min-width: 11rem; font-weight: 400; overflow-wrap: anywhere }
.name { display: block }
.tally { display: flex; gap: 0.5rem; align-items: center; white-space: nowrap; font-variant-numeric: tabular-nums }
.tally svg { flex: none; width: 3rem; height: 0.3125rem; border-radius: 1rem; background: var(--rule); fill: var(--quiet) }
@media (max-width: 40rem) {
  thead { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
  table, tbody, tbody th { display: block }
  tbody tr { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; padding: 0.625rem 1rem }
  tbody tr:first-child { border: 0 }
  tbody th, td { padding: 0 }
  tbody th, td:last-child { width: 100% }
  td[data-side]:not(:empty)::before { content: attr(data-side); font-weight: 600 }
  td:empty, .tally svg { display: none }
}
`

const FIELDS = /* css */ `
.badge { color: var(--tone); font-size: 0.8125rem; font-weight: 500 }
td .badge, .results .badge { display: block; min-width: 5rem }
.badge::before {
  content: ''; display: inline-block; box-sizing: border-box; width: 0.75em; height: 0.75em; margin-right: 0.45em;
  border: 1.5px solid; border-radius: 50%; forced-color-adjust: none; print-color-adjust: exact;
}
.badge.both::before, .badge.caught::before { background: currentColor }
.badge.api::before { background: linear-gradient(to right, currentColor 50%, transparent 50%) }
.badge.client::before { background: linear-gradient(to left, currentColor 50%, transparent 50%) }
.badge.ignored::before { border-radius: 0; border-width: 0 0 2px; vertical-align: 0.25em }
.badge.unmeasured::before { border-style: dotted }
.badge.warning::before { border: 0; border-radius: 0; background: currentColor; clip-path: polygon(50% 0, 100% 100%, 0 100%) }
.legend { display: flex; flex-wrap: wrap; gap: 0.125rem 1.5rem; margin-bottom: 1rem; font-size: 0.8125rem }
.legend div { display: flex; gap: 0.5rem }
.legend dt { flex: none }
.legend dd { color: var(--quiet) }
.fixture summary { display: flow-root list-item; padding: 0.625rem 1rem }
.fixture summary .route { margin: 0 0.5rem }
.fixture summary > :last-child { float: right; margin-top: 0.125rem }
/* Far down a long page, panels are laid out only when scrolled to. */
.fixture:nth-of-type(n + 50) { content-visibility: auto; contain-intrinsic-size: auto 2.75rem }
.json { padding-bottom: 0.75rem; border-top: 1px solid var(--rule); scroll-margin-top: 6rem }
.json .file { padding: 0.5rem 1rem }
.line { display: flex; align-items: baseline; padding: 0 1rem; color: var(--tone, var(--quiet)) }
.line:hover { background: var(--page) }
.line.hole { background: var(--wash); box-shadow: inset 3px 0 var(--nobody) }
.line code { flex: 1 1 auto; min-width: 35% }
.indent { flex: none; max-width: 25%; font: 0.8125rem var(--mono); white-space: pre; overflow: hidden }
.marks { display: flex; flex: none; flex-wrap: wrap; gap: 0 0.875rem; justify-content: end; max-width: 40%; padding-left: 0.5rem }
.marks i { color: var(--quiet); font-size: 0.8125rem }
@media (max-width: 40rem) {
  .fixture summary .route { display: block; margin: 0 }
  .fixture summary > :last-child { display: block; float: none }
  .line:is(.hole, .ignored, .known, .unmeasured, :has(.badge + .badge)) { flex-wrap: wrap }
  .line:is(.hole, .ignored, .known, .unmeasured, :has(.badge + .badge)) code { flex-basis: 0 }
  .line:is(.hole, .ignored, .known, .unmeasured, :has(.badge + .badge)) .marks { width: 100%; max-width: none }
}
`

export const STYLES: string = [THEME, MASTHEAD, HOLES, FILTER, MATRIX, FIELDS].join('')
