import { JEST_RUNNERS } from './runners/jest.ts'
import { compareWithBruteForce } from './support/compare-with-brute-force.ts'

compareWithBruteForce(JEST_RUNNERS)
