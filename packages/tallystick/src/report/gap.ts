import type { DriftResults, Gap } from './results.ts'

const MOST_NAMED = 12

export function findGap(present: readonly number[], count: number): Gap | undefined {
  const known = new Set(present)
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !known.has(index))
  return missing.length > 0 ? { missing, count } : undefined
}

/** The shards that a result lacks, whether it is a merge or one shard straight from `drift`. */
export function gapOf(drift: DriftResults | undefined): Gap | undefined {
  return drift?.shard ? findGap([drift.shard.index], drift.shard.count) : drift?.gap
}

export function describeGap({ missing, count }: Gap): string {
  const named = missing.slice(0, MOST_NAMED).map((index) => `${index}/${count}`)
  if (missing.length > MOST_NAMED) named.push(`${missing.length - MOST_NAMED} more`)
  const shards = new Intl.ListFormat('en-GB').format(named)
  const subject = missing.length === 1 ? `Shard ${shards} is` : `Shards ${shards} are`
  return `${subject} missing, so there may be holes that this report does not show.`
}
