import { count } from './count.ts'
import type { DriftResults } from './results.ts'

/** What a run of `drift` could not try, as a clause. */
export function describeUnmeasured({ unmeasured = [], mutants }: DriftResults): string | undefined {
  const { length } = mutants.filter((mutant) => mutant.unmeasured?.some((role) => !unmeasured.includes(role)))
  const clauses = [
    ...(unmeasured.length > 0 ? [`no ${unmeasured.join(' or ')} was measured`] : []),
    ...(length > 0 ? [`${count(length, 'mutant')} could not be measured on an observed side`] : []),
  ]
  return clauses.join(', and ') || undefined
}
