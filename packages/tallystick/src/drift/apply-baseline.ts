import type { BaselineEntry } from '../workspace/baseline/baseline-entry.ts'
import type { Part } from '../workspace/baseline/baseline-file.ts'
import { holdToBaseline, type Known } from '../workspace/baseline/hold-to-baseline.ts'
import { type DriftResult, HOLES, type Hole, type Unstated } from './drift-result.ts'
import { roleOfHole } from './find-holes.ts'
import { listMutants } from './list-mutants.ts'

export const DRIFT_PART: Part = { name: 'drift', codes: [...HOLES, 'unstated'] }

interface Extent {
  /** Neither `--only` nor `--since` left a fixture out, so one that the result lacks is gone. */
  hasEveryFixture: boolean
  /** The names of the workspace's sides, measured or not. */
  sides: readonly string[]
}

type Place = Pick<BaselineEntry, 'fixture' | 'file' | 'kind' | 'path'>

/** Marks the mutants whose every hole is known, and sets the known unstated keys apart. */
export function applyBaseline(result: DriftResult, baseline: Known, extent: Extent): DriftResult {
  if (baseline.entries.length === 0 && !baseline.update) return result
  const routes = new Map(result.fixtures.map((each) => [keyOf(each), each.value.route]))
  const about = ({ fixture, file, kind, path }: Place): Omit<BaselineEntry, 'code'> => ({
    fixture,
    file,
    route: routes.get(keyOf({ fixture, file })),
    kind,
    path,
  })
  const holes = result.mutants.map((mutant) =>
    (mutant.ok ? [] : (mutant.holes ?? [])).map((code): BaselineEntry => ({ code, ...about(mutant) })),
  )
  const reads = (result.unstated ?? []).map((key) =>
    key.sides.map((side) => ({ code: 'unstated', ...about(key), side })),
  )
  const { known, removable } = holdToBaseline(
    { faults: [...holes, ...reads].flat(), wasLookedFor: reachOf(result, extent) },
    baseline,
  )

  const unstated = (isKnown: boolean): Unstated[] =>
    (result.unstated ?? []).flatMap((key, i) => {
      const sides = reads[i]?.filter((read) => known.has(read) === isKnown).map(({ side }) => side) ?? []
      return sides.length > 0 ? { ...key, sides } : []
    })
  return {
    ...result,
    mutants: result.mutants.map((mutant, i) =>
      holes[i]?.length && holes[i].every((hole) => known.has(hole))
        ? { ...mutant, ok: true, baselined: true }
        : mutant,
    ),
    ...(result.unstated && { unstated: unstated(false), baselinedUnstated: unstated(true) }),
    removable,
  }
}

/** Whether a run would have found an entry's fault, were it still there. */
function reachOf(result: DriftResult, extent: Extent): (entry: BaselineEntry) => boolean {
  const { fixtures, mutants, shard, unmeasured = [], unstated } = result
  const selected = new Set(fixtures.map(keyOf))
  const tried = new Map(
    mutants.map((mutant) => [keyOf(mutant), [...unmeasured, ...(mutant.unmeasured ?? [])]]),
  )
  const possible = new Set([...listMutants(fixtures), ...listMutants(fixtures, true)].map(keyOf))
  const leftOut = extent.sides.filter((name) => !result.sides.some((side) => side.name === name))
  const halfMeasured = new Set(
    mutants.filter((each) => each.unmeasured).map(({ fixture, file }) => keyOf({ fixture, file })),
  )
  const wereKeysSought =
    unstated !== undefined && unmeasured.length === 0 && mutants.length > 0 && (shard?.index ?? 1) === 1

  return (entry) => {
    const { code, fixture, file, side = '' } = entry
    if (!selected.has(keyOf({ fixture, file }))) return extent.hasEveryFixture && !shard
    if (code === 'unstated')
      return wereKeysSought && !halfMeasured.has(keyOf({ fixture, file })) && !leftOut.includes(side)
    if (tried.has(keyOf(entry))) return !tried.get(keyOf(entry))?.includes(roleOfHole(code as Hole))
    return !shard && !possible.has(keyOf(entry))
  }
}

function keyOf({ fixture, file, kind, path }: Place): string {
  return JSON.stringify([fixture, file, kind, path]).normalize()
}
