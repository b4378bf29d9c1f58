import { parsePath } from '../contract/paths/path.ts'
import type { Role } from '../workspace/sides/side.ts'
import type { Hole } from './drift-result.ts'
import type { Verdict } from './judge/docket.ts'
import type { Mutant } from './mutant.ts'

/** Some provider must catch every mutant, and some consumer every `rename` and `route`. */
export function findHoles(
  { kind, path }: Pick<Mutant, 'kind' | 'path'>,
  rulings: readonly { role: Role; verdict: Verdict }[],
): Hole[] {
  const root = parsePath(path)?.[0]
  const isSent = root === 'req' || root === 'query'
  const verdictsOf = (wanted: Role): Verdict[] =>
    rulings.filter(({ role }) => role === wanted).map(({ verdict }) => verdict)
  const [providers, consumers] = [verdictsOf('provider'), verdictsOf('consumer')]
  const holes: Hole[] = []
  if (!providers.includes('caught'))
    holes.push(isSent && providers.includes('missed') ? 'api-ignores' : 'api-unchecked')
  if (consumers.includes('caught') || kind === 'retype' || kind === 'status') return holes
  if (kind === 'rename' && !isSent) return [...holes, 'client-unused']
  return [...holes, isSent && consumers.includes('missed') ? 'client-passthrough' : 'client-untested']
}

/** Whose hole it is. */
export function roleOfHole(hole: Hole): Role {
  return hole.startsWith('api-') ? 'provider' : 'consumer'
}
