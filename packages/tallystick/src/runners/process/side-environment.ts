/** What a test runner that runs us has set. It would have a side's runner take itself for a worker, or write to its journal. */
const OUTER_RUN = /^(?:VITEST|JEST_WORKER_ID$|NODE_TEST_CONTEXT$|TALLYSTICK_JOURNAL$)/

export function sideEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_RUN.test(name)))
}
