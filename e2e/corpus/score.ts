// Usage: node e2e/corpus/score.ts <corpus>, after a build. The corpus has pact/, har/, openapi/ and pact-spec/.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { type FileScore, scoreFile } from './score-file.ts'
import { scorePactSpec } from './score-pact-spec.ts'

const LEAST_SHARE = 0.92
const FORMATS = { pact: 'Pact interactions', har: 'HAR entries', openapi: 'OpenAPI operations' }
/** No request can fit these: one requires a parent without end, and the others a string that is an integer. */
const REAL_MISMATCHES: Record<string, string[]> = {
  'v3.0-circular-request-bodies.json': ['id', 'name', 'parent'].map(
    (key) => `directCircularFixture req.parent.${key}`,
  ),
  'v3.1-schema-types.json': ['Entirely', 'PartiallyUsable'].map(
    (how) => `quirks${how}IncompatibleAllOfFixture req`,
  ),
}

const [corpus] = process.argv.slice(2)
if (!corpus || ![...Object.keys(FORMATS), 'pact-spec'].every((folder) => existsSync(join(corpus, folder)))) {
  console.error('Usage: node e2e/corpus/score.ts <folder with pact/, har/, openapi/ and pact-spec/>')
  process.exit(2)
}

const failures: string[] = []
const all: FileScore[] = []
for (const [folder, label] of Object.entries(FORMATS)) {
  const scores: FileScore[] = []
  for (const name of readdirSync(join(corpus, folder))) {
    const score = await scoreFile(join(corpus, folder, name))
    if (score.fault !== undefined) failures.push(`${folder}/${name}: ${score.fault}`)
    const [found, real] = [score.mismatches ?? [], REAL_MISMATCHES[name] ?? []].map((list) => list.join(', '))
    if (found !== real) failures.push(`${folder}/${name}: schemas reports [${found}], and not [${real}]`)
    scores.push(score)
  }
  summarize(label, scores)
  all.push(...scores)
}
if (!(summarize('All', all) >= LEAST_SHARE)) failures.push('Under 92% of the items became valid fixtures.')

try {
  const { agreed, total, skipped, differences } = await scorePactSpec(corpus)
  print(
    'Pact specification',
    agreed,
    total,
    `${skipped.length} skipped, ${differences.length} differ on purpose`,
  )
} catch (error) {
  failures.push(String(error))
}

for (const failure of failures) console.error(failure)
process.exitCode = failures.length > 0 ? 1 : 0

/** Prints the share of items that became valid fixtures, and returns it. */
function summarize(label: string, scores: readonly FileScore[]): number {
  const sum = (key: 'total' | 'imported' | 'fixtures'): number => scores.reduce((n, one) => n + one[key], 0)
  print(label, sum('imported'), sum('total'), `${sum('fixtures')} fixtures from ${scores.length} files`)
  return sum('imported') / sum('total')
}

function print(label: string, part: number, total: number, note: string): void {
  const share = `${((100 * part) / total).toFixed(1)}%`
  console.log(`${label.padEnd(20)}${`${part} of ${total}`.padStart(12)}${share.padStart(8)}  ${note}`)
}
