import type { Fixture, Reply } from '../../contract/fixture.ts'
import { below, type Difference } from '../difference.ts'
import { pairUp } from '../pair-up.ts'
import { diffReply } from './diff-reply.ts'

/** An error's label never travels, so an error is followed by its reply first, and only then by its label. */
export function diffErrors({ errors: before = {} }: Fixture, { errors: after = {} }: Fixture): Difference[] {
  const compare = (old: string, now: string): Difference[] =>
    diffReply(before[old] as Reply, after[now] as Reply, 'error')
  const isEqual = (old: string, now: string): boolean => compare(old, now).length === 0
  const isSafe = (old: string, now: string): boolean => !compare(old, now).some(({ breaking }) => breaking)
  const [olds, nows] = [Object.keys(before), Object.keys(after)]
  const pairs = pairUp(olds, nows, [
    (old, now) => old === now && isEqual(old, now),
    isEqual,
    (old, now) => old === now && isSafe(old, now),
    isSafe,
    (old, now) => old === now,
  ])

  const removed = olds
    .filter((old) => ![...pairs.values()].includes(old))
    .map((old): Difference => {
      const hasTwin = nows.some((now) => isEqual(old, now))
      return { kind: 'removed', path: ['errors', old], breaking: !hasTwin }
    })
  const others = nows.flatMap((now): Difference[] => {
    const [old, path] = [pairs.get(now), ['errors', now]]
    if (old === undefined) return [{ kind: 'added', path, breaking: false }]
    const inside = below(path, compare(old, now))
    return old === now ? inside : [{ kind: 'renamed', path, breaking: false, from: old }, ...inside]
  })
  return [...removed, ...others]
}
