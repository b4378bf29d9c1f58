import { vitest2, vitest3, vitest4 } from './runners/vitest.ts'
import { compareWithBruteForce } from './support/compare-with-brute-force.ts'

compareWithBruteForce([vitest4, vitest3, vitest2])
