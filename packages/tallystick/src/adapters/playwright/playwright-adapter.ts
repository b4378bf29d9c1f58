import type { Adapter } from '../../evidence/adapter.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { hasJournal, writeToJournal } from '../../evidence/journal.ts'

/** One attempt at a test. */
interface TestInfo {
  status?: string
  expectedStatus: string
}

const WORKER_SCRIPT = /[\\/]playwright[\\/]lib[\\/]/

/** `playwright test` exits 0 after an expected failure, a skip or a retry, so its exit code cannot speak for a test. */
export const playwrightAdapter: Adapter = {
  isActive: () =>
    globalThis.process?.env?.TEST_WORKER_INDEX !== undefined && WORKER_SCRIPT.test(process.argv[1] ?? ''),
  isConcurrent: () => false,
  recorder() {
    const test = hasJournal() ? runningTest() : undefined
    if (test === undefined) return undefined
    return (evidence) => {
      // Any hook or fixture can still fail the test, and none is sure to run last.
      if (held.size === 0) process.once('exit', writePassed)
      held.set(test, (held.get(test) ?? new Map()).set(JSON.stringify(evidence), evidence))
    }
  },
}

const held = new Map<TestInfo, Map<string, Evidence>>()

function writePassed(): void {
  // A test's status is `passed` from its start, so one that ends the process still has it.
  const unfinished = runningTest()
  for (const [test, given] of held) {
    if (test === unfinished || test.status !== 'passed' || test.expectedStatus !== 'passed') continue
    for (const evidence of given.values()) writeToJournal({ evidence })
  }
}

function runningTest(): TestInfo | undefined {
  // From the worker's own script, since only the copy of Playwright that runs the test knows of it.
  const { test } = process.getBuiltinModule('node:module').createRequire(process.argv[1] as string)(
    'playwright/test',
  )
  try {
    return test.info()
  } catch {
    return undefined
  }
}
