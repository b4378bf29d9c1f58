import type { Adapter } from '../../evidence/adapter.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { writeToJournal } from '../../evidence/journal.ts'
import { callingTests, circusOf, type Test } from './circus.ts'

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

  let hasFailed = false
  const withdrawals: (() => void)[] = []
  for (const caller of callers) {
    onRetry(caller, () => {
      hasFailed = true
      for (const withdraw of withdrawals.splice(0)) withdraw()
    })
  }

  return (given) => {
    if (hasFailed) return
    const evidence: Evidence = test ? given : { ...given, unpinned: true }
    const entry = { test, evidence }
    entries.add(entry)
    withdrawals.push(() => entries.delete(entry), writeToJournal({ evidence }))
  }
}

const LISTENERS = Symbol.for('tallystick.onRetry')

/** Calls `listener` once, if the test's present attempt is followed by another. Only an environment is told of that. */
function onRetry(test: Test & { [LISTENERS]?: (() => void)[] }, listener: () => void): void {
  if (test[LISTENERS]?.push(listener)) return
  const listeners = [listener]
  test[LISTENERS] = listeners
  let count = test.invocations
  Object.defineProperty(test, 'invocations', {
    enumerable: true,
    get: () => count,
    set(next: number) {
      count = next
      // Jest 29 counts a concurrent test's first attempt only after it has begun.
      if (next > 1) for (const each of listeners.splice(0)) each()
    },
  })
}
