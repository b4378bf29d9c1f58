// Everything that depends on what Playwright does not document. Tried on Playwright 1.66.
//
// - that a worker's script lies in `playwright/lib`
// - that a `TestInfo` keeps its status after its test, and has `passed` from the start
// - that `route.fulfill` splits `set-cookie` at line breaks

/** One attempt at a test. */
export interface TestInfo {
  status?: string
  expectedStatus: string
}

export function isInPlaywright(): boolean {
  const isWorker = globalThis.process?.env?.TEST_WORKER_INDEX !== undefined
  return isWorker && /[\\/]playwright[\\/]lib[\\/]/.test(process.argv[1] ?? '')
}

export function runningTest(): TestInfo | undefined {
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

/** A test that ends the process is still running, and still has the status `passed`. */
export function hasPassed(test: TestInfo): boolean {
  return test !== runningTest() && test.status === 'passed' && test.expectedStatus === 'passed'
}

/** `route.fulfill` takes one string for each header. */
export function joinHeader(name: string, lines: readonly string[]): string {
  return lines.join(name === 'set-cookie' ? '\n' : ', ')
}
