import { parsePath } from '../contract/paths/path.ts'
import type { Role } from '../workspace/sides/side.ts'
import type { Hole } from './drift-result.ts'
import type { Verdict } from './judge/docket.ts'
import type { Mutant, MutantKind } from './mutant.ts'

/** Whether some side of this role must catch such a mutant. */
export function isDue(kind: MutantKind, role: Role): boolean {
  return role === 'provider' ? kind !== 'revalue' : kind !== 'retype' && kind !== 'status'
}

export function findHoles(
  { kind, path }: Pick<Mutant, 'kind' | 'path'>,
  rulings: readonly { role: Role; verdict: Verdict }[],
): Hole[] {
  const root = parsePath(path)?.[0]
  const isSent = root === 'req' || root === 'query' || root === 'headers'
  const verdictsOf = (wanted: Role): Verdict[] =>
    rulings.filter(({ role }) => role === wanted).map(({ verdict }) => verdict)
  const [providers, consumers] = [verdictsOf('provider'), verdictsOf('consumer')]
  const holes: Hole[] = []
  if (isDue(kind, 'provider') && !providers.includes('caught'))
    holes.push(isSent && providers.includes('missed') ? 'api-ignores' : 'api-unchecked')
  if (consumers.includes('caught') || !isDue(kind, 'consumer')) return holes
  if (kind !== 'route' && !isSent)
    return [...holes, consumers.includes('echoed') ? 'client-echo' : 'client-unused']
  return [...holes, isSent && consumers.includes('missed') ? 'client-passthrough' : 'client-untested']
}

/** Whose hole it is. */
export function roleOfHole(hole: Hole): Role {
  return hole.startsWith('api-') ? 'provider' : 'consumer'
}
