import { groupBy } from '../../contract/group-by.ts'
import { showRoute } from '../../contract/identity.ts'
import { CATALOGUE, withTitle } from '../../diagnostics/catalogue.ts'
import {
  count,
  type Diagnostic,
  isFailure,
  oneForEachCause,
  responseKey,
  splitShared,
  verdictOf,
} from '../../diagnostics/diagnostic.ts'
import { diagnosticsOfDrift } from '../../drift/diagnose.ts'
import {
  type DriftResult,
  isCaught,
  type MutantResult,
  mustCatch,
  roleOfHole,
} from '../../drift/drift-result.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import { describeUnmeasured } from '../../report/results.ts'
import { columnsOf } from '../../workspace/sides/side.ts'
import { formatRemovable, formatVerdict } from './format-diagnostics.ts'
import {
  type Cell,
  formatItem,
  formatSections,
  formatTable,
  indent,
  type Palette,
  printable,
} from './layout.ts'

type Group = DriftResult['fixtures'][number] & { mutants: MutantResult[] }

/** The holes, then every fixture against each side, then the result. A replay keeps the flags in `kept`. */
export function formatDrift(result: DriftResult, palette: Palette, kept: readonly string[] = []): string {
  const { bold, cyan, dim, red, yellow } = palette
  const command = ['drift', ...kept].map(shellQuote).join(' ')
  const removable = formatRemovable(result.removable ?? [], command, palette)
  if (result.mutants.length === 0)
    return formatSections([removable, ['No mutants were selected, so no tests were run.']])
  const diagnostics = diagnosticsOfDrift(result)
  const failures = diagnostics.filter(isFailure)
  const claim = { success: 'Drift is caught', none: 'hole found', caveats: describeUnmeasured(result) }
  const verdict = verdictOf(diagnostics, claim)
  const { shared, own } = splitShared(failures)
  const [mutants, faults] = [groupBy(result.mutants, responseKey), groupBy(failures, responseKey)]
  const ownFaults = groupBy(own, responseKey)
  const groups = result.fixtures
    .filter((each) => mutants.has(responseKey(each)) || faults.has(responseKey(each)))
    .map((each) => ({ ...each, mutants: mutants.get(responseKey(each)) ?? [] }))

  function holeSection(heading: string, holes: readonly Diagnostic[] = []): string[] {
    const fixture = holes[0]?.fixture
    if (fixture === undefined) return []
    const items = oneForEachCause(holes).flatMap(({ message }) => formatItem(red('✗'), message))
    const replay = dim(printable(`$ tallystick ${command} --only ${shellQuote(fixture)}`))
    return [heading, ...indent([...items, replay])]
  }

  return formatSections([
    ...shared.map((holes) => holeSection(bold(red('In several fixtures')), holes)),
    ...groups.map(({ fixture, file }) => {
      const heading = `${bold(red(printable(fixture)))} ${dim(printable(file))}`
      return holeSection(heading, ownFaults.get(responseKey({ fixture, file })))
    }),
    [...new Set(failures.map(({ code }) => code))].flatMap((code) => [
      `${cyan('→')} ${withTitle(code)}`,
      `  ${dim(CATALOGUE[code].advice)}`,
    ]),
    table(groups, result, palette),
    result.notes.map((note) => `${yellow('!')} ${printable(note)}`),
    removable,
    [dim(pace(result)), formatVerdict(verdict, extentOf(result, groups.length), palette)],
  ])
}

function table(groups: readonly Group[], { sides }: DriftResult, palette: Palette): string[] {
  const { dim, green, red, yellow } = palette
  const columns = columnsOf(sides)

  function mark(mutants: readonly MutantResult[], { side, role }: (typeof columns)[number]): Cell {
    const due = mutants.filter(({ kind, unmeasured }) => mustCatch(kind, role) && !unmeasured?.includes(role))
    if (due.length === 0 && mutants.some(({ unmeasured }) => unmeasured?.includes(role)))
      return { text: '· unmeasured', paint: dim }
    const missed = due.filter((mutant) => !isCaught(mutant, side.name, role))
    const holes = missed.filter((mutant) => mutant.holes?.map(roleOfHole).includes(role))
    const score = `${due.length - missed.length}/${due.length}`
    if (holes.some(({ ok }) => !ok)) return { text: `✗ ${score}`, paint: red }
    if (holes.length > 0) return { text: `○ ${score}`, paint: yellow }
    return due.length > 0 && missed.length === 0
      ? { text: `✓ ${score}`, paint: green }
      : { text: `· ${score}`, paint: dim }
  }

  const rows = groups.map(({ fixture, value, mutants }): Cell[] => [
    { text: fixture },
    { text: showRoute(value), paint: dim },
    ...columns.map((column) => mark(mutants, column)),
  ])
  return formatTable(['Fixture', 'Route', ...columns.map(({ title }) => title)], rows, palette)
}

function pace({ mutants, incremental, seconds: { total, suites } }: DriftResult): string {
  if (incremental) {
    const { reused, verdicts } = incremental
    return `${total.toFixed(1)} s in all. Reused ${reused.toLocaleString('en')} of ${count(verdicts, 'result')}.`
  }
  const each = (total / mutants.length).toFixed(2)
  return `${total.toFixed(1)} s in all: ${each} s per mutant. One full run of the suites takes ${suites.toFixed(1)} s.`
}

function extentOf({ mutants, shard }: DriftResult, fixtures: number): string[] {
  const ignored = mutants.filter((mutant) => mutant.ignored !== undefined).length
  const extent = [`${count(mutants.length, 'mutant')} of ${count(fixtures, 'fixture')}`]
  if (ignored > 0) extent.push(`${ignored} ignored`)
  if (shard) extent.push(`shard ${shard.index}/${shard.count}`)
  return extent
}
