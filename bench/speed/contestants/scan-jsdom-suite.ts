import type { Prepare } from '../contestant.ts'
import { scanningSuite } from '../workload/suites.ts'

export const prepare: Prepare = (size) => scanningSuite('stubs', size, { environment: 'jsdom' })
