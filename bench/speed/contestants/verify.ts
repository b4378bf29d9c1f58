import type { Prepare } from '../contestant.ts'
import { verifying } from '../workload/verifying.ts'

export const prepare: Prepare = (size) => verifying(size, (app) => app)
