import { showRoute } from '../../contract/identity.ts'
import { count, verdictOf } from '../../diagnostics/diagnostic.ts'
import { diagnosticsOfResult, type Result } from '../verify-fixtures.ts'
import { formatVerdict } from './format-diagnostics.ts'
import { type Cell, formatSections, formatTable, type Palette, printable } from './layout.ts'

interface Run {
  ref?: string | undefined
  results: readonly Result[]
  ignored: readonly unknown[]
}

/** Every fixture's outcome, then each failure, then what was left out, then the verdict. */
export function formatVerify({ ref, results, ignored }: Run, palette: Palette): string {
  const { bold, dim, green, red, yellow } = palette
  const rows = results.map(({ fixture, route, operation, variant, ok }): Cell[] => [
    { text: variant === undefined ? fixture : `  ${variant}` },
    { text: variant === undefined ? showRoute({ route, operation }) : '', paint: dim },
    ok ? { text: '✓ verified', paint: green } : { text: route ? '✗ failed' : '✗ bare', paint: red },
  ])
  const failures = results.filter(({ ok }) => !ok)
  const errors = results.flatMap(({ unverifiedErrors }) => unverifiedErrors).length
  const examples = results.filter(({ variant }) => variant === undefined)
  const variants = results.length - examples.length
  const notes = [
    ...examples.map((example) => emptyNote(example, results)),
    errors > 0 &&
      `${count(errors, 'error response')} not verified: a replay cannot provoke errors. The API's own tests can.`,
    ignored.length > 0 && `${count(ignored.length, 'bare fixture')} ignored, as the config says.`,
  ]
  const verdict = verdictOf(results.flatMap(diagnosticsOfResult), { success: 'The API matches' })
  const extent = [`${count(examples.length, 'fixture')}${ref === undefined ? '' : ` of ${ref}`}`]
  if (variants > 0) extent.push(`and ${count(variants, 'variant')}`)
  return formatSections([
    formatTable(['Fixture', 'Route', 'API'], rows, palette),
    ...failures.map(({ fixture, file, variant, message = '' }) => [
      `${bold(red(printable(variant === undefined ? fixture : `${fixture}, ${variant}`)))} ${dim(printable(file))}`,
      ...printable(message)
        .split('\n')
        .map((line) => `  ${line}`),
    ]),
    notes.flatMap((note) => (note ? `${yellow('!')} ${note}` : [])),
    [formatVerdict(verdict, extent, palette)],
  ])
}

/** A variant's reply may have filled what the example's left empty. */
function emptyNote({ fixture, file, emptyPaths }: Result, results: readonly Result[]): string | false {
  const replies = results.filter((each) => each.ok && each.fixture === fixture && each.file === file)
  const paths = emptyPaths.filter((path) => replies.every((each) => each.emptyPaths.includes(path)))
  const names = paths.map((path) => `\`${path}\``).join(', ')
  return (
    paths.length > 0 &&
    printable(
      `${fixture}: ${names} came back empty, and so ${paths.length > 1 ? 'were' : 'was'} never compared.`,
    )
  )
}
