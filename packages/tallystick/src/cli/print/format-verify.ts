import { count } from '../../report/count.ts'
import type { Result } from '../../verify/verify-fixtures.ts'
import { formatSections } from './format-sections.ts'
import { type Cell, formatTable } from './format-table.ts'
import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

interface Run {
  ref?: string | undefined
  results: readonly Result[]
  ignored: readonly unknown[]
}

/** Every fixture's outcome, then each failure, then what was left out, then the verdict. */
export function formatVerify({ ref, results, ignored }: Run, palette: Palette): string {
  const { bold, dim, green, red, yellow } = palette
  const rows = results.map(({ fixture, route, ok }): Cell[] => [
    { text: fixture },
    { text: route ?? '', paint: dim },
    ok ? { text: '✓ verified', paint: green } : { text: route ? '✗ failed' : '✗ bare', paint: red },
  ])
  const failures = results.filter(({ ok }) => !ok)
  const errors = results.flatMap(({ unverifiedErrors }) => unverifiedErrors).length
  const notes = [
    errors > 0 &&
      `${count(errors, 'error response')} not verified: a replay cannot provoke errors. The API's own tests can.`,
    ignored.length > 0 && `${count(ignored.length, 'bare fixture')} ignored, as the config says.`,
  ]
  const outcome = failures.length > 0 ? red(`✗ ${failures.length} failed.`) : green('✓ The API matches.')
  const extent = `${count(results.length, 'fixture')}${ref === undefined ? '' : ` of ${printable(ref)}`}.`
  return formatSections([
    formatTable(['Fixture', 'Route', 'API'], rows, palette),
    ...failures.map(({ fixture, file, message = '' }) => [
      `${bold(red(printable(fixture)))} ${dim(printable(file))}`,
      ...printable(message)
        .split('\n')
        .map((line) => `  ${line}`),
    ]),
    notes.flatMap((note) => (note ? `${yellow('!')} ${note}` : [])),
    [`${bold(outcome)} ${dim(extent)}`],
  ])
}
