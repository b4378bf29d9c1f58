import { JEST_RUNNERS } from './jest.ts'
import type { SampleRunner } from './runner.ts'
import { vitest2, vitest3, vitest4, vitest5 } from './vitest.ts'

/** Each is held to brute force, on the cases of `../cases.ts`. */
export const RUNNERS: SampleRunner[] = [vitest5, vitest4, vitest3, vitest2, ...JEST_RUNNERS]
