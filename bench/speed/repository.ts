import { join } from 'node:path'

export const REPOSITORY: string = join(import.meta.dirname, '../..')
export const TALLYSTICK_BIN: string = join(REPOSITORY, 'packages/tallystick/bin/tallystick.js')
export const VITEST_BIN: string = join(REPOSITORY, 'bench/node_modules/vitest/vitest.mjs')
