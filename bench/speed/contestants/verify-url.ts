import type { Prepare } from '../contestant.ts'
import { listen } from '../workload/listen.ts'
import { verifying } from '../workload/verifying.ts'

export const prepare: Prepare = (size) => verifying(size, listen)
