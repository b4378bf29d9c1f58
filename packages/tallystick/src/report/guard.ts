import type { DriftResults, ReportedMutant } from './results.ts'

/** Who notices a change. `caught` is for a result that does not say which side is the API. */
export type Guard = 'both' | 'api' | 'client' | 'caught' | 'nobody' | 'ignored'

export function guardOf({ caughtBy, ok, ignored }: ReportedMutant, sides: DriftResults['sides']): Guard {
  if (ok && (ignored !== undefined || caughtBy.length === 0)) return 'ignored'
  if (caughtBy.length === 0) return 'nobody'
  const catchers = sides?.filter(({ name }) => caughtBy.includes(name)) ?? []
  const byApi = catchers.some(({ provides }) => provides)
  const byClient = catchers.some(({ consumes }) => consumes)
  if (byApi) return byClient ? 'both' : 'api'
  return byClient ? 'client' : 'caught'
}
