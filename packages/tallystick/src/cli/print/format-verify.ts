import type { Fixture } from '../../contract/fixture.ts'
import { showRoute } from '../../contract/identity.ts'
import { listNames } from '../../contract/wording.ts'
import { groupByCause, isShared } from '../../diagnostics/cause.ts'
import { count, oneForEachCause, verdictOf } from '../../diagnostics/diagnostic.ts'
import { failureReader } from '../../diagnostics/read-failure.ts'
import { diagnosticsOfResult, type Result } from '../verify-fixtures.ts'
import { formatVerdict } from './format-diagnostics.ts'
import { type Cell, formatSections, formatTable, indent, type Palette, printable } from './layout.ts'

interface Run {
  ref?: string | undefined
  results: readonly Result[]
  ignored: readonly unknown[]
}

/** Every fixture's outcome, then each failure, then what was left out, then the result. */
export function formatVerify(
  { ref, results, ignored }: Run,
  fixtures: readonly Fixture[],
  palette: Palette,
): string {
  const { bold, dim, green, red, yellow } = palette
  const rows = results.map(({ fixture, route, operation, variant, ok }): Cell[] => [
    { text: variant === undefined ? fixture : `  ${variant}` },
    { text: variant === undefined ? showRoute({ route, operation }) : '', paint: dim },
    ok
      ? { text: '✓ verified', paint: green }
      : { text: route ? '✗ failed' : '✗ bare (no route)', paint: red },
  ])
  const read = failureReader(fixtures)
  const failures = results.flatMap((result) =>
    diagnosticsOfResult(result).map((each) => ({
      ...each,
      variant: result.variant,
      cause: read(each.message)?.cause,
    })),
  )
  const errors = results.flatMap(({ unverifiedErrors }) => unverifiedErrors).length
  const examples = results.filter(({ variant }) => variant === undefined)
  const variants = results.length - examples.length
  const notes = [
    ...examples.map((example) => emptyNote(example, results)),
    errors > 0 &&
      `${count(errors, 'error response')} not verified: a fixture does not say how to cause its errors. Verify them in the API's own tests.`,
    ignored.length > 0 && `${count(ignored.length, 'fixture')} with no route ignored, as the config says.`,
  ]
  const verdict = verdictOf(failures, { success: 'The API matches' })
  const extent = [`${count(examples.length, 'fixture')}${ref === undefined ? '' : ` of ${ref}`}`]
  if (variants > 0) extent.push(`and ${count(variants, 'variant')}`)
  return formatSections([
    formatTable(['Fixture', 'Route', 'API'], rows, palette),
    ...groupByCause(failures).map((group) => {
      const [{ fixture = '', file = '', variant }] = group
      const lines = oneForEachCause(group).flatMap(({ message }) => printable(message).split('\n'))
      const heading = isShared(group)
        ? bold(red(lines.shift()))
        : `${bold(red(printable(variant === undefined ? fixture : `${fixture}, ${variant}`)))} ${dim(printable(file))}`
      return [heading, ...indent(lines)]
    }),
    notes.flatMap((note) => (note ? `${yellow('!')} ${note}` : [])),
    [formatVerdict(verdict, extent, palette)],
  ])
}

/** A variant's response may have filled what the example's left empty. */
function emptyNote({ fixture, file, emptyPaths }: Result, results: readonly Result[]): string | false {
  const replies = results.filter((each) => each.ok && each.fixture === fixture && each.file === file)
  const paths = emptyPaths.filter((path) => replies.every((each) => each.emptyPaths.includes(path)))

  const note = `${fixture}: ${listNames(paths)} came back empty, and so ${paths.length > 1 ? 'were' : 'was'} never compared.`
  return paths.length > 0 && printable(note)
}
