import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { breaking } from './changes/breaking.ts'
import { labelOf } from './changes/change.ts'
import { harmless } from './changes/harmless.ts'
import { formatTables } from './format-tables.ts'
import { type Failures, runSetup } from './run-setup.ts'

const PAGE = new URL('../../docs/detection.md', import.meta.url)
const RESULTS = /(?<=<!-- results -->\n\n).*(?=\n\n<!-- end of results -->)/s

const { values: flags } = parseArgs({ options: { write: { type: 'boolean' }, why: { type: 'boolean' } } })

const wrongVerdicts = (name: string, failures: Failures): string[] => [
  ...breaking.map(labelOf).flatMap((label) => (label in failures ? [] : `${name} missed "${label}".`)),
  ...harmless
    .map(labelOf)
    .flatMap((label) =>
      label in failures ? `${name} failed the harmless "${label}": ${failures[label]}` : [],
    ),
]

const [endToEnd, plain, pact, tallystick] = await Promise.all([
  runSetup('end-to-end'),
  runSetup('plain'),
  runSetup('pact'),
  runSetup('tallystick'),
])
const results = { 'Plain fixtures': plain, 'Pact JS': pact, Tallystick: tallystick }

if (flags.why) {
  for (const [name, failures] of Object.entries(results)) {
    for (const [label, failure] of Object.entries(failures)) console.log(`[${name}] ${label}\n${failure}\n`)
  }
}
const tables = formatTables(results)
console.log(tables)

const problems = [
  ...wrongVerdicts('The end-to-end test', endToEnd),
  ...wrongVerdicts('Tallystick', tallystick),
]
const page = readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n')
const published = page.match(RESULTS)?.[0]
if (published === undefined) problems.push('docs/detection.md has lost the comments around its results.')
else if (flags.write)
  writeFileSync(
    PAGE,
    page.replace(RESULTS, () => tables),
  )
else if (published !== tables) {
  problems.push('docs/detection.md is out of date. Run: npm run bench:detection -- --write')
}

for (const problem of problems) console.error(problem)
if (problems.length > 0) process.exitCode = 1
