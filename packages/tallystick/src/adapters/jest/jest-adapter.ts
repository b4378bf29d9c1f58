import type { Adapter } from '../../evidence/adapter.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { untilRetried } from '../until-retried.ts'
import { attemptCounter, callingTests, circusOf } from './internals.ts'

/** Evidence waits in the file's state for `tallystick/jest/test-runner`, and goes to the journal of a `command`. */
export const jestAdapter: Adapter = {
  isActive: () => circusOf() !== undefined,
  isConcurrent: () => callingTests().some(({ concurrent }) => concurrent),
  recorder,
  // Jest fakes the timers of its sandbox, and not those of the module.
  realSetTimeout: () => process.getBuiltinModule('node:timers').setTimeout,
}

function recorder(): ((evidence: Evidence) => void) | undefined {
  const circus = circusOf()
  const callers = callingTests()
  // A test marked `failing` is reported as passing when it does not.
  if (circus === undefined || callers.some(({ failing }) => failing)) return undefined
  circus.tallystick ??= new Set()
  const entries = circus.tallystick
  const test = callers.length === 1 ? callers[0] : undefined

  return untilRetried(callers.map(attemptCounter), test !== undefined, (evidence) => {
    const entry = { test, evidence }
    entries.add(entry)
    return () => entries.delete(entry)
  })
}
