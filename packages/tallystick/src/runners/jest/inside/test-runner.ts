// The entry point `tallystick/jest/test-runner`, for Jest's `--testRunner`.
import { runFile } from './run-file.ts'

export default runFile
