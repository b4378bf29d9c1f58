import type { Prepare } from '../contestant.ts'
import { updatingFixtures } from '../workload/renamed-field.ts'

export const prepare: Prepare = updatingFixtures
