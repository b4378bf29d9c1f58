import type { Prepare } from '../contestant.ts'
import { checking } from '../workload/checking.ts'

export const prepare: Prepare = (size) => checking(size, false)
