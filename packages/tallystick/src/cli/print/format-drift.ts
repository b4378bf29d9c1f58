import { operationName } from '../../contract/graphql/operation-name.ts'
import { showRoute } from '../../contract/wording/show-route.ts'
import { describeHole, UNSTATED_WORDING } from '../../drift/describe-hole.ts'
import {
  type DriftResult,
  type Hole,
  isCaught,
  type MutantResult,
  type Unstated,
} from '../../drift/drift-result.ts'
import { isDue, roleOfHole } from '../../drift/find-holes.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import { count } from '../../report/count.ts'
import { describeUnmeasured } from '../../report/describe-unmeasured.ts'
import { columnsOf } from '../../workspace/sides/side.ts'
import { formatRemovable } from './format-removable.ts'
import { formatSections } from './format-sections.ts'
import { type Cell, formatTable } from './format-table.ts'
import type { Palette } from './palette.ts'
import { printable } from './printable.ts'

type Group = DriftResult['fixtures'][number] & { mutants: MutantResult[]; unstated: Unstated[] }

/** The holes, then every fixture against each side, then the verdict. A replay keeps the flags in `kept`. */
export function formatDrift(result: DriftResult, palette: Palette, kept: readonly string[] = []): string {
  const removable = formatRemovable(
    result.removable ?? [],
    ['drift', ...kept].map(shellQuote).join(' '),
    palette,
  )
  if (result.mutants.length === 0)
    return formatSections([removable, ['No mutants were selected, so no tests were run.']])
  const groups = result.fixtures
    .map((each) => {
      const isOwn = ({ fixture, file }: MutantResult | Unstated): boolean =>
        fixture === each.fixture && file === each.file
      return {
        ...each,
        mutants: result.mutants.filter(isOwn),
        unstated: result.unstated?.filter(isOwn) ?? [],
      }
    })
    .filter(({ mutants, unstated }) => mutants.length + unstated.length > 0)
  const holes = new Set(result.mutants.flatMap(openHoles))
  return formatSections([
    ...groups.map((group) => holeSection(group, kept, palette)),
    [...[...holes].map(describeHole), ...(result.unstated?.length ? [UNSTATED_WORDING] : [])].flatMap(
      ({ meaning, advice }) => [`${palette.cyan('→')} ${meaning}`, `  ${palette.dim(advice)}`],
    ),
    tally(groups, result, palette),
    result.notes.map((note) => `${palette.yellow('!')} ${printable(note)}`),
    removable,
    [palette.dim(pace(result)), verdict(result, groups.length, palette)],
  ])
}

function openHoles({ ok, holes = [] }: MutantResult): Hole[] {
  return ok ? [] : holes
}

function holeSection(
  { fixture, file, mutants, unstated }: Group,
  kept: readonly string[],
  { bold, dim, red }: Palette,
): string[] {
  const missed = mutants.filter(({ ok }) => !ok)
  if (missed.length + unstated.length === 0) return []
  const lines = missed.map((mutant) => {
    const meanings = openHoles(mutant).map((hole) => describeHole(hole).meaning)
    const change = mutant.kind === mutant.path ? mutant.kind : `${mutant.kind} ${printable(mutant.path)}`
    return `  ${red('✗')} ${change}: ${meanings.join(', and ')}`
  })
  const replay = ['tallystick', 'drift', ...kept, '--only', fixture].map(shellQuote).join(' ')
  return [
    `${bold(red(printable(fixture)))} ${dim(printable(file))}`,
    ...lines,
    ...unstated.map(
      ({ path, sides }) =>
        `  ${red('✗')} ${printable(`unstated ${path}, in ${sides.join(' and ')}`)}: ${UNSTATED_WORDING.meaning}`,
    ),
    `  ${dim(`$ ${printable(replay)}`)}`,
  ]
}

function tally(groups: readonly Group[], { sides }: DriftResult, palette: Palette): string[] {
  const { dim, green, red, yellow } = palette

  const columns = columnsOf(sides)

  function mark(mutants: readonly MutantResult[], { side, role }: (typeof columns)[number]): Cell {
    const due = mutants.filter(({ kind, unmeasured }) => isDue(kind, role) && !unmeasured?.includes(role))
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
    { text: showRoute({ route: value.route, operation: operationName(value) }), paint: dim },
    ...columns.map((column) => mark(mutants, column)),
  ])
  return formatTable(['Fixture', 'Route', ...columns.map(({ title }) => title)], rows, palette)
}

function pace({ mutants, incremental, seconds: { total, suites } }: DriftResult): string {
  if (incremental) {
    const { reused, verdicts } = incremental
    return `${total.toFixed(1)} s in all. Reused ${reused.toLocaleString('en')} of ${count(verdicts, 'verdict')}.`
  }
  const each = (total / mutants.length).toFixed(2)
  return `${total.toFixed(1)} s in all: ${each} s a mutant, against ${suites.toFixed(1)} s to run the suites afresh.`
}

function verdict(result: DriftResult, fixtures: number, { bold, dim, green, red, yellow }: Palette): string {
  const { mutants, shard, unstated = [], baselinedUnstated = [] } = result
  const unmeasured = describeUnmeasured(result)
  const holes = mutants.filter(({ ok }) => !ok).length
  const ignored = mutants.filter((mutant) => mutant.ignored !== undefined).length
  const extent = [`${count(mutants.length, 'mutant')} of ${count(fixtures, 'fixture')}`]
  if (ignored > 0) extent.push(`${ignored} ignored`)
  if (shard) extent.push(`shard ${shard.index}/${shard.count}`)
  const known = mutants.filter(({ baselined }) => baselined).length + baselinedUnstated.length
  const inBaseline = known > 0 && `${known.toLocaleString('en')} known in the baseline`
  const doubts = [inBaseline, unmeasured].filter(Boolean)
  const age = known > 0 ? 'new ' : ''
  const clean =
    doubts.length > 0
      ? yellow(`! No ${age}hole found, but ${doubts.join(', and ')}.`)
      : green('✓ Drift is caught.')
  const faults = [
    holes && count(holes, `${age}hole`),
    unstated.length && count(unstated.length, `${age}unstated key`),
  ].filter(Boolean)
  const outcome =
    faults.length > 0 ? red(`✗ ${faults.join(' and ')}${inBaseline ? `, ${inBaseline}` : ''}.`) : clean
  return `${bold(outcome)} ${dim(`${extent.join(', ')}.`)}`
}
