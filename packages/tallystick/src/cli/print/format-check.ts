import type { CheckResult, Row } from '../../check/check-contract.ts'
import type { Finding } from '../../check/finding.ts'
import { ADVICE } from '../../check/wording/advice.ts'
import { describeFinding } from '../../check/wording/describe-finding.ts'
import { showRoute } from '../../contract/wording/show-route.ts'
import { count } from '../../report/count.ts'
import { noteObserved } from '../../report/note-observed.ts'
import { FINDING_CODES, WARNING_CODES } from '../../workspace/config/finding-codes.ts'
import { columnsOf } from '../../workspace/sides/side.ts'
import { formatRemovable } from './format-removable.ts'
import { formatSections } from './format-sections.ts'
import { type Cell, formatTable } from './format-table.ts'
import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

/** Every fixture against each side, then the findings and warnings with what to do, then the verdict. */
export function formatCheck(result: CheckResult, palette: Palette): string {
  return formatSections([
    tally(result, palette),
    noteObserved(result.sides).map((line) => palette.dim(printable(line))),
    ...findingSections(result.findings, '✗', palette.red, palette),
    ...findingSections(result.warnings, '!', palette.yellow, palette),
    formatRemovable(result.removable, 'check', palette),
    [verdict(result, palette)],
  ])
}

function tally({ sides, rows, ignored, baselined }: CheckResult, palette: Palette): string[] {
  const { dim, green, red, yellow } = palette
  const excused = new Set(ignored)
  const known = new Set(baselined)
  const columns = columnsOf(sides)

  function mark({ proof, findings }: Row, { side, role }: (typeof columns)[number]): Cell {
    const departs = role === 'provider' ? 'drifted' : 'stale-mock'
    const departures = findings.filter(
      (each) => each.code === departs && each.side === side && !excused.has(each),
    )
    if (departures.some((each) => !known.has(each))) return { text: `✗ ${departs}`, paint: red }
    if (departures.length > 0) return { text: '○ known', paint: yellow }
    if (role === 'provider' && proof?.verifiedBy.has(side)) return { text: '✓ verified', paint: green }
    if (role === 'consumer' && proof?.servedTo.has(side)) return { text: '✓ served', paint: green }
    const hole = role === 'provider' ? 'unverified' : 'unused'
    const finding = proof ? findings.find(({ code }) => code === hole) : findings[0]
    if (!finding) return { text: '·', paint: dim }
    if (known.has(finding)) return { text: '○ known', paint: yellow }
    return excused.has(finding)
      ? { text: '○ ignored', paint: yellow }
      : { text: `✗ ${finding.code}`, paint: red }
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

function findingSections(
  findings: readonly Finding[],
  sign: string,
  paint: Palette['red'],
  { bold, cyan, dim }: Palette,
): string[][] {
  function describe(group: readonly Finding[]): string[] {
    const texts = group.map((finding) => {
      const [headline, ...rest] = printable(describeFinding(finding)).split('\n')
      const file = finding.file ? [dim(printable(finding.file))] : []
      return {
        headline,
        details: [...rest, ...file],
        closes: WARNING_CODES.includes(finding.code) && rest[0],
      }
    })
    return texts.flatMap(({ headline, details, closes }, index) => {
      // One sweep closes all of a fixture's variants, so it follows the last of them.
      const shown = closes && closes === texts[index + 1]?.closes ? [] : details
      return [`  ${paint(sign)} ${headline}`, ...shown.map((line) => `    ${line}`)]
    })
  }

  return FINDING_CODES.flatMap((code) => {
    const group = findings.filter((finding) => finding.code === code)
    if (group.length === 0) return []
    const heading = `${bold(paint(code))} ${dim(`(${group.length})`)}`
    return [[heading, ...describe(group), `  ${cyan('→')} ${ADVICE[code]}`]]
  })
}

function verdict(
  { rows, findings, warnings, ignored, baselined }: CheckResult,
  { bold, dim, green, red, yellow }: Palette,
): string {
  const errors = rows.filter(({ subject }) => subject.error !== undefined).length
  const extent = [count(rows.length - errors, 'fixture'), count(errors, 'error response')]
  if (ignored.length > 0) extent.push(`${count(ignored.length, 'finding')} ignored`)
  const warned = count(warnings.length, 'warning')
  let outcome = green('✓ The contract holds.')
  const andWarned = warnings.length > 0 ? `, ${warned}` : ''
  const known = `${baselined.length.toLocaleString('en')} known in the baseline`
  if (findings.length > 0 && baselined.length > 0)
    outcome = red(`✗ ${count(findings.length, 'new finding')}, ${known}${andWarned}.`)
  else if (findings.length > 0) outcome = red(`✗ ${count(findings.length, 'finding')}${andWarned}.`)
  else if (baselined.length > 0) outcome = yellow(`! No new findings, but ${known}${andWarned}.`)
  else if (warnings.length > 0) outcome = yellow(`! No findings, but ${warned}, which --strict would fail.`)
  return `${bold(outcome)} ${dim(`${extent.join(', ')}.`)}`
}
