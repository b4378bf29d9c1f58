import { groupBy } from '../contract/group-by.ts'
import { applyBaseline, type Baseline, type BaselineEntry } from '../diagnostics/baseline.ts'
import { CATALOGUE, type Code, type Hole } from '../diagnostics/catalogue.ts'
import { causeAt, causeOf } from '../diagnostics/cause.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { applyIgnore, type IgnoreEntry } from '../diagnostics/ignore.ts'
import {
  type DriftResult,
  type MutantResult,
  roleOfHole,
  type SavedDrift,
  type SavedMutant,
  type Unstated,
} from './drift-result.ts'
import { listMutants } from './mutate/list-mutants.ts'

interface Extent {
  /** Neither `--only` nor `--since` left a fixture out, so one that the result lacks is gone. */
  hasEveryFixture: boolean
  /** The names of the workspace's sides, measured or not. */
  sides: readonly string[]
}

type Place = Pick<BaselineEntry, 'fixture' | 'file' | 'kind' | 'path'>

/** A diagnostic for each hole of a mutant, and for each client that reads an unstated key. */
export function diagnosticsOfDrift(result: SavedDrift): Diagnostic[] {
  const values = new Map(result.fixtures?.map((each) => [keyOf(each), each.value]))

  function about(place: Place, describe: (field: string) => string): Omit<Diagnostic, 'code'> {
    const { fixture, file, path = '' } = place
    const value = values.get(keyOf({ fixture, file }))
    const message = describe(path)
    // A route, a status or a whole body is its fixture's own.
    const cause =
      value && path.includes('.') ? causeAt(value, { path }, describe) : causeOf(message, keyOf(place))
    return { fixture, file, route: value?.route, path, message, cause }
  }

  function ofMutant(mutant: SavedMutant): Diagnostic[] {
    const { kind, path, ok, holes = [], baselined } = mutant
    const codes: Code[] = ok || holes.length > 0 ? holes : ['uncaught']
    const titles = codes.map((code) => CATALOGUE[code].title)
    const describe = (field: string): string =>
      `${kind === path ? kind : `${kind} ${field}`}: ${titles.join(', and ')}`
    const status = ok ? (baselined ? 'known' : 'ignored') : undefined
    return codes.map((code) => ({ code, ...about(mutant, describe), status, identity: { kind } }))
  }

  function ofKey(key: Unstated, status?: 'known'): Diagnostic[] {
    const describe = (field: string): string =>
      `unstated ${field}, in ${key.sides.join(' and ')}: ${CATALOGUE.unstated.title}`
    return key.sides.map((side) => ({
      code: 'unstated',
      ...about(key, describe),
      status,
      side,
      identity: { side },
    }))
  }

  return [
    ...result.mutants.flatMap(ofMutant),
    ...(result.unstated ?? []).flatMap((key) => ofKey(key)),
    ...(result.baselinedUnstated ?? []).flatMap((key) => ofKey(key, 'known')),
  ]
}

/** Applies `ignore` and the baseline. A mutant is `ok` when each of its holes is ignored or in the baseline. */
export function triageDrift(
  result: DriftResult,
  ignore: readonly IgnoreEntry[],
  baseline: Baseline,
  extent: Extent,
): DriftResult {
  const found = diagnosticsOfDrift(result).map((each) => applyIgnore(each, ignore))
  const { diagnostics, removable } = applyBaseline(found, baseline, reachOf(result, extent))
  const byPlace = groupBy(diagnostics, (each) => keyOf({ ...each, ...each.identity }))
  const hasBaseline = baseline.entries.length > 0 || baseline.update !== undefined

  function withStatus(mutant: MutantResult): MutantResult {
    const holes = byPlace.get(keyOf(mutant))
    if (mutant.ok || !holes?.every(({ status }) => status)) return mutant
    const [{ reason }] = holes
    return { ...mutant, ok: true, ...(reason === undefined ? { baselined: true } : { ignored: reason }) }
  }

  const unstated = (status: Diagnostic['status']): Unstated[] =>
    (result.unstated ?? []).flatMap((key) => {
      const sides = byPlace.get(keyOf(key))?.flatMap((each) => (each.status === status && each.side) || [])
      return sides?.length ? { ...key, sides } : []
    })
  return {
    ...result,
    mutants: result.mutants.map(withStatus),
    ...(result.unstated && { unstated: unstated(undefined) }),
    ...(result.unstated && hasBaseline && { baselinedUnstated: unstated('known') }),
    ...(hasBaseline && { removable }),
  }
}

/** Whether this run would have reported a baseline entry's finding, if it still existed. */
function reachOf(result: DriftResult, extent: Extent): (entry: BaselineEntry) => boolean {
  const { fixtures, mutants, shard, unmeasured = [], unstated } = result
  const selected = new Set(fixtures.map(keyOf))
  const tried = new Map(
    mutants.map((mutant) => [keyOf(mutant), [...unmeasured, ...(mutant.unmeasured ?? [])]]),
  )
  const possible = new Set([...listMutants(fixtures), ...listMutants(fixtures, true)].map(keyOf))
  const leftOut = extent.sides.filter((name) => !result.sides.some((side) => side.name === name))
  leftOut.push(...(result.partlyWatched ?? []).map(({ side }) => side))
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
