import type { Prepare } from '../contestant.ts'
import { supertesting } from '../workload/supertesting.ts'

export const prepare: Prepare = (size) => supertesting(size, (app) => app)
