import { groupBy } from '../../contract/group-by.ts'
import { showRoute } from '../../contract/identity.ts'
import { firstFew } from '../../contract/wording.ts'
import { type BaselineEntry, describeRemovable } from '../../diagnostics/baseline.ts'
import { CATALOGUE, type Code } from '../../diagnostics/catalogue.ts'
import {
  type Diagnostic,
  fullMessage,
  oneForEachCause,
  type Verdict,
  withStatus,
} from '../../diagnostics/diagnostic.ts'
import { type Palette, printable } from './layout.ts'

const MOST_REMOVABLE = 10
const SIGNS = { holds: ['✓', 'green'], qualified: ['!', 'yellow'], broken: ['✗', 'red'] } as const

/** A section for each code, with its cases and what to do: first what fails the run, then the warnings. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], palette: Palette): string[][] {
  const { bold, cyan, dim, red, yellow } = palette
  const sections = (status: Diagnostic['status'], sign: string, paint: Palette['red']): string[][] =>
    [...groupBy(oneForEachCause(withStatus(diagnostics, status)), ({ code }) => code)].map(
      ([code, group]) => [
        `${bold(paint(code))} ${dim(`(${group.length})`)}  ${CATALOGUE[code].title}`,
        ...formatCases(group, paint(sign), palette),
        `  ${cyan('→')} ${CATALOGUE[code].advice}`,
      ],
    )
  return [...sections(undefined, '✗', red), ...sections('warning', '!', yellow)]
}

function formatCases(group: readonly Diagnostic[], sign: string, { dim }: Palette): string[] {
  const cases = group.map((each) => {
    const [headline, ...rest] = printable(fullMessage(each)).split('\n')
    const file = each.file ? [dim(printable(each.file))] : []
    return { headline, details: [...rest, ...file], remedy: CATALOGUE[each.code].isWarning && rest.join() }
  })
  return cases.flatMap(({ headline, details, remedy }, index) => {
    // One line of test covers all of a fixture's variants, so it follows the last of them.
    const shown = remedy && remedy === cases[index + 1]?.remedy ? [] : details
    return [`  ${sign} ${headline}`, ...shown.map((line) => `    ${line}`)]
  })
}

/** The last line of a run: its result, and how much it covered. */
export function formatVerdict(verdict: Verdict, extent: readonly string[], palette: Palette): string {
  const [sign, colour] = SIGNS[verdict.outcome]
  const headline = palette[colour](`${sign} ${verdict.headline}.`)
  return `${palette.bold(headline)} ${palette.dim(printable(`${extent.join(', ')}.`))}`
}

/** The baseline's entries that can go. */
export function formatRemovable(
  removable: readonly BaselineEntry[],
  command: string,
  { cyan, dim }: Palette,
): string[] {
  if (removable.length === 0) return []
  const lines = removable.map(({ code, fixture, route, operation, error, kind, path, variant, side }) =>
    [
      code,
      fixture ?? showRoute({ route, operation }),
      error,
      kind,
      variant ?? path,
      side,
      `(${CATALOGUE[code as Code].title})`,
    ]
      .filter(Boolean)
      .join(' '),
  )
  return [
    `${cyan('→')} ${printable(describeRemovable(removable, command))}`,
    ...firstFew(lines, MOST_REMOVABLE).map((line) => `  ${dim(printable(line))}`),
  ]
}
