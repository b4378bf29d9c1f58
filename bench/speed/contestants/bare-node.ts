import { execFileSync } from 'node:child_process'
import type { Prepare } from '../contestant.ts'

export const prepare: Prepare = () => ({
  expected: 1,
  run: async () => Number(execFileSync(process.execPath, ['-e', '0']).length === 0),
})
