import type { Prepare } from '../contestant.ts'
import { listen } from '../workload/listen.ts'
import { supertesting } from '../workload/supertesting.ts'

export const prepare: Prepare = (size) => supertesting(size, listen)
