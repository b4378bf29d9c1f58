// The entry point `tallystick/jest/test-runner`, for Jest's `--testRunner`.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { circusOf, stockTestRunner, type TestRunner, testsOf } from '../../../adapters/jest/internals.ts'

/** Jest's stock runner, with the file's evidence added to its results where Vitest has it: in `meta.tallystick`. */
const runFile: TestRunner = async (...args) => {
  const [, { cwd }, environment, , testPath] = args
  const jest = createRequire(testPath).resolve('jest/package.json', { paths: [cwd, dirname(testPath)] })
  const result = await stockTestRunner(jest)(...args)

  const circus = circusOf(environment.global)
  const tests = circus ? testsOf(circus.rootDescribeBlock) : []
  const entries = [...(circus?.tallystick ?? [])]
  for (const [index, reported] of result.testResults.entries()) {
    // The report has a place for tests only, so a hook's evidence is stored on the first test.
    const own = entries.filter(({ test = tests[0] }) => test === tests[index])
    const distinct = new Set(own.map(({ evidence }) => JSON.stringify(evidence)))
    reported.meta = { tallystick: [...distinct].map((text) => JSON.parse(text)) }
  }
  return result
}

export default runFile
