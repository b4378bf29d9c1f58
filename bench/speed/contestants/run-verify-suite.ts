import type { Prepare } from '../contestant.ts'
import { verifyingSuite } from '../workload/renamed-field.ts'

export const prepare: Prepare = verifyingSuite
