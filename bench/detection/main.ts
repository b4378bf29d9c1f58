import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { breaking } from './changes/breaking.ts'
import { labelOf } from './changes/change.ts'
import { harmless } from './changes/harmless.ts'
import { formatTables } from './format-tables.ts'
import { formatHarder } from './harder/format-harder.ts'
import type { Verdicts } from './harder/verdict.ts'
import { type Failures, runSetup } from './run-setup.ts'

const PAGE = new URL('../../docs/detection.md', import.meta.url)

const { values: flags } = parseArgs({ options: { write: { type: 'boolean' }, why: { type: 'boolean' } } })

const wrongVerdicts = (name: string, failures: Failures): string[] => [
  ...breaking.map(labelOf).flatMap((label) => (label in failures ? [] : `${name} missed "${label}".`)),
  ...harmless
    .map(labelOf)
    .flatMap((label) =>
      label in failures ? `${name} failed the harmless "${label}": ${failures[label]}` : [],
    ),
]

async function runAll<Result>(trial: string) {
  const run = (name: string) => runSetup<Result>(trial, name)
  const [endToEnd, plain, pact, tallystick] = await Promise.all([
    run('end-to-end'),
    run('plain'),
    run('pact'),
    run('tallystick'),
  ])
  return { endToEnd, results: { 'Plain fixtures': plain, 'Pact JS': pact, Tallystick: tallystick } }
}

const [first, harder] = await Promise.all([
  runAll<Failures>('./trial.ts'),
  runAll<Verdicts>('./harder/trial.ts'),
])

if (flags.why) {
  for (const [name, failures] of Object.entries(first.results)) {
    for (const [label, failure] of Object.entries(failures)) console.log(`[${name}] ${label}\n${failure}\n`)
  }
  for (const [name, verdicts] of Object.entries(harder.results)) {
    for (const [title, { caught, alreadyRed }] of Object.entries(verdicts)) {
      for (const { gate, why } of alreadyRed) console.log(`[${name}, ${gate}] Before: ${title}\n${why}\n`)
      if (caught) console.log(`[${name}, ${caught.gate}] ${title}\n${caught.why}\n`)
    }
  }
}

const problems = [
  ...wrongVerdicts('The end-to-end test', first.endToEnd),
  ...wrongVerdicts('Tallystick', first.results.Tallystick),
  ...Object.entries(harder.endToEnd).flatMap(([title, { caught }]) =>
    caught ? [] : `"${title}" does not turn the end-to-end test from green to red.`,
  ),
]

const sections = { results: formatTables(first.results), 'harder results': formatHarder(harder.results) }
const published = readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n')
let page = published
for (const [name, tables] of Object.entries(sections)) {
  console.log(`${tables}\n`)
  const section = new RegExp(`(?<=<!-- ${name} -->\n\n).*(?=\n\n<!-- end of ${name} -->)`, 's')
  if (!section.test(page)) problems.push(`docs/detection.md has lost the comments around its ${name}.`)
  page = page.replace(section, () => tables)
}
if (flags.write) writeFileSync(PAGE, page)
else if (page !== published)
  problems.push('docs/detection.md is out of date. Run: npm run bench:detection -- --write')

for (const problem of problems) console.error(problem)
if (problems.length > 0) process.exitCode = 1
