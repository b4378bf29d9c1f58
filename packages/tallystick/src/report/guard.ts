import { isCaught } from '../drift/drift-result.ts'
import { isDue } from '../drift/find-holes.ts'
import type { DriftResults, ReportedMutant } from './results.ts'

/** Who notices a change. `caught` is for a result that does not say which side is the API. */
export type Guard = 'both' | 'api' | 'client' | 'caught' | 'nobody' | 'ignored' | 'known' | 'unmeasured'

export function guardOf(mutant: ReportedMutant, { sides = [], unmeasured = [] }: DriftResults): Guard {
  const { kind, caughtBy, ok, ignored } = mutant
  if (ok && mutant.baselined) return 'known'
  const unasked = [...unmeasured, ...(mutant.unmeasured ?? [])]
  if (ok && ignored === undefined && unasked.some((role) => isDue(kind, role))) return 'unmeasured'
  if (ok && (ignored !== undefined || caughtBy.length === 0)) return 'ignored'
  if (caughtBy.length === 0) return 'nobody'
  const byApi = sides.some(({ name, provides }) => provides && isCaught(mutant, name, 'provider'))
  const byClient = sides.some(({ name, consumes }) => consumes && isCaught(mutant, name, 'consumer'))
  if (byApi) return byClient ? 'both' : 'api'
  return byClient ? 'client' : 'caught'
}
