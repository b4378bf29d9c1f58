import type { Prepare } from '../contestant.ts'
import { runningSuite } from '../workload/suites.ts'

export const prepare: Prepare = (size) => runningSuite('stubs', size, { environment: 'jsdom' })
