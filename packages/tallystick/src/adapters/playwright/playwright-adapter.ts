import type { Adapter } from '../../evidence/adapter.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { hasJournal, writeToJournal } from '../../evidence/journal.ts'
import { hasPassed, isInPlaywright, runningTest, type TestInfo } from './internals.ts'

/** `playwright test` exits 0 after an expected failure, a skip or a retry, so its exit code does not tell whether a test passed. */
export const playwrightAdapter: Adapter = {
  isActive: isInPlaywright,
  isConcurrent: () => false,
  recorder() {
    const test = hasJournal() ? runningTest() : undefined
    if (test === undefined) return undefined
    return (evidence) => {
      // Any hook or fixture can still fail the test, and none is sure to run last.
      if (unwritten.size === 0) process.once('exit', writePassed)
      unwritten.set(test, (unwritten.get(test) ?? new Map()).set(JSON.stringify(evidence), evidence))
    }
  },
}

const unwritten = new Map<TestInfo, Map<string, Evidence>>()

function writePassed(): void {
  for (const [test, given] of unwritten) {
    if (hasPassed(test)) for (const evidence of given.values()) writeToJournal({ evidence })
  }
}
