import { execFileSync } from 'node:child_process'
import type { Prepare } from '../contestant.ts'
import { TALLYSTICK_BIN } from '../repository.ts'

export const prepare: Prepare = () => ({
  expected: 1,
  run: async () =>
    Number(execFileSync(process.execPath, [TALLYSTICK_BIN, '--help']).includes('Usage: tallystick')),
})
