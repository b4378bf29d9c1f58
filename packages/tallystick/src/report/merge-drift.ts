import { TallystickError } from '../contract/errors.ts'
import { jsonEqual } from '../contract/json.ts'
import { responseKey } from '../diagnostics/diagnostic.ts'
import { type DriftResults, findGap, isStrict } from './results.ts'

interface Part {
  name: string
  drift: DriftResults
}

/** Joins the parts of one run, in any order. Parts of different runs are rejected: their sum would mean nothing. */
export function mergeDrift(parts: readonly Part[]): DriftResults | undefined {
  const sorted = parts.toSorted((a, b) => (a.drift.shard?.index ?? 0) - (b.drift.shard?.index ?? 0))
  const [first] = sorted
  if (!first) return undefined
  sorted.reduce((previous, part) => {
    const conflict = findConflict(previous.drift, part.drift)
    if (conflict) throw new TallystickError(`${previous.name} and ${part.name} ${conflict}`)
    return part
  })
  assertNoOverlap(sorted)

  const { sides, unmeasured, fixtures, unselected, shard, unstated, partlyWatched } = first.drift
  const present = sorted.flatMap(({ drift }) => drift.shard?.index ?? [])
  return {
    sides,
    unmeasured,
    fixtures,
    unselected,
    mutants: sorted.flatMap(({ drift }) => drift.mutants),
    unstated: unstated && sorted.flatMap(({ drift }) => drift.unstated ?? []),
    partlyWatched,
    baselinedUnstated: sorted.flatMap(({ drift }) => drift.baselinedUnstated ?? []),
    removable: sorted.flatMap(({ drift }) => drift.removable ?? []),
    notes: [...new Set(sorted.flatMap(({ drift }) => drift.notes ?? []))],
    gap: shard && findGap(present, shard.count),
  }
}

function findConflict(a: DriftResults, b: DriftResults): string | undefined {
  const advice = 'Give the shards of one run, made from one commit with the same flags.'
  const name = ({ shard }: DriftResults): string =>
    shard ? `shard ${shard.index}/${shard.count}` : 'a whole run'
  if (a.shard?.count !== b.shard?.count) return `are split differently: ${name(a)} and ${name(b)}. ${advice}`
  if (a.shard && a.shard.index === b.shard?.index) return `are both ${name(a)}. Give each shard once.`
  if (isStrict(a) !== isStrict(b)) return `are of a strict run and a plain one. ${advice}`
  if (!jsonEqual([a.sides, a.unmeasured ?? []], [b.sides, b.unmeasured ?? []]))
    return `ran on different sides. ${advice}`
  if (jsonEqual(a.fixtures, b.fixtures)) return undefined

  const [ours, theirs] = [a.fixtures ?? [], b.fixtures ?? []]
  const odd = ours.find((each, i) => !jsonEqual(each, theirs[i])) ?? theirs[ours.length]
  return `are about different fixtures${odd ? `, such as ${odd.fixture} in ${odd.file}` : ''}. ${advice}`
}

function assertNoOverlap(parts: readonly Part[]): void {
  const owners = new Map<string, Part>()
  for (const part of parts) {
    for (const mutant of part.drift.mutants) {
      const key = JSON.stringify([responseKey(mutant), mutant.kind, mutant.path])
      const owner = owners.get(key) ?? part
      if (owner !== part) {
        throw new TallystickError(
          `${owner.name} and ${part.name} both have the ${mutant.kind} of ${mutant.path} in ${mutant.fixture}. Give each result once.`,
        )
      }
      owners.set(key, part)
    }
  }
}
