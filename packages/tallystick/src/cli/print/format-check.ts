import type { CheckResult, Row } from '../../check/check-contract.ts'
import { showRoute } from '../../contract/identity.ts'
import { count, type Diagnostic, isFailure, verdictOf, withStatus } from '../../diagnostics/diagnostic.ts'
import { noteObserved, noteSchemas } from '../../report/results.ts'
import { columnsOf } from '../../workspace/sides/side.ts'
import { formatDiagnostics, formatRemovable, formatVerdict } from './format-diagnostics.ts'
import { type Cell, formatSections, formatTable, type Palette, printable } from './layout.ts'

/** Every fixture against each side, then the findings and warnings with what to do, then the result. */
export function formatCheck(result: CheckResult, palette: Palette): string {
  return formatSections([
    table(result, palette),
    [...noteObserved(result.sides), ...noteSchemas(result.schemas)].map((line) =>
      palette.dim(printable(line)),
    ),
    ...formatDiagnostics(result.diagnostics, palette),
    formatRemovable(result.removable, 'check', palette),
    [lastLine(result, palette)],
  ])
}

function table({ sides, rows }: CheckResult, palette: Palette): string[] {
  const { dim, green, red, yellow } = palette
  const columns = columnsOf(sides)
  const finding = ({ code, status }: Diagnostic): Cell =>
    status ? { text: `○ ${status}`, paint: yellow } : { text: `✗ ${code}`, paint: red }

  function mark({ usage, diagnostics }: Row, { side, role }: (typeof columns)[number]): Cell {
    const isApi = role === 'provider'
    const differences = diagnostics.filter(
      (each) =>
        each.code === (isApi ? 'drifted' : 'stale-mock') &&
        each.side === side.name &&
        each.status !== 'ignored',
    )
    const difference = differences.find(isFailure) ?? differences[0]
    if (difference) return finding(difference)
    if (usage?.[isApi ? 'verifiedBy' : 'servedTo'].has(side))
      return { text: isApi ? '✓ verified' : '✓ served', paint: green }
    const missing = diagnostics.find(({ code }) => !usage || code === (isApi ? 'unverified' : 'unused'))
    if (missing && (missing.status || !missing.uncounted)) return finding(missing)
    return missing?.uncounted?.includes(side.name)
      ? { text: '? not counted', paint: yellow }
      : { text: '·', paint: dim }
  }

  const cells = rows.map((row, index): Cell[] => {
    const { fixture = '', error } = row.subject
    const branch = rows[index + 1]?.subject.error === undefined ? '└' : '├'
    return [
      { text: error === undefined ? fixture : `${branch} ${error}` },
      { text: error === undefined ? showRoute(row.subject) : '', paint: dim },
      ...columns.map((column) => mark(row, column)),
    ]
  })
  return formatTable(['Fixture', 'Route', ...columns.map(({ title }) => title)], cells, palette)
}

function lastLine({ rows, diagnostics }: CheckResult, palette: Palette): string {
  const errors = rows.filter(({ subject }) => subject.error !== undefined).length
  const ignored = withStatus(diagnostics, 'ignored').length
  const extent = [count(rows.length - errors, 'fixture'), count(errors, 'error response')]
  if (ignored > 0) extent.push(`${count(ignored, 'finding')} ignored`)
  const verdict = verdictOf(diagnostics, { success: 'The contract holds' })
  if (verdict.outcome === 'qualified' && withStatus(diagnostics, 'warning').length > 0)
    verdict.headline += ', which --strict would fail'
  return formatVerdict(verdict, extent, palette)
}
