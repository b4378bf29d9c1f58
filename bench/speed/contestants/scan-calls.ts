import type { Prepare } from '../contestant.ts'
import { scanningSuite } from '../workload/suites.ts'

export const prepare: Prepare = (calls) => scanningSuite('stubs', 500, { callsPerTest: calls / 500 })
