import { parsePath } from '../contract/paths/path.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { Hole } from './drift-result.ts'
import type { Verdict } from './judge/docket.ts'
import type { Mutant } from './mutant.ts'

/** The provider must catch every mutant, and some consumer every `rename` and `route`. */
export function findHoles(
  { kind, path }: Pick<Mutant, 'kind' | 'path'>,
  sides: readonly Pick<Side, 'provides' | 'consumes'>[],
  verdicts: readonly Verdict[],
): Hole[] {
  const root = parsePath(path)?.[0]
  const isSent = root === 'req' || root === 'query'
  const provider = verdicts.filter((_, i) => sides[i]?.provides)
  const consumers = verdicts.filter((_, i) => sides[i]?.consumes)
  const holes: Hole[] = []
  if (!provider.includes('caught'))
    holes.push(isSent && provider.includes('missed') ? 'api-ignores' : 'api-unchecked')
  if (consumers.includes('caught') || kind === 'retype' || kind === 'status') return holes
  if (kind === 'rename' && !isSent) return [...holes, 'client-unused']
  return [...holes, isSent && consumers.includes('missed') ? 'client-passthrough' : 'client-untested']
}
