import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { circusOf, testsOf } from '../../../adapters/jest/circus.ts'
import { requireFromJest, type TestRunner } from './jest-api.ts'

/** Jest's stock runner, with the file's evidence added to its results where Vitest has it: in `meta.tallystick`. */
export const runFile: TestRunner = async (...args) => {
  const [, { cwd }, environment, , testPath] = args
  const jest = createRequire(testPath).resolve('jest/package.json', { paths: [cwd, dirname(testPath)] })
  const stock = requireFromJest<TestRunner & { default?: TestRunner }>(
    jest,
    ['@jest/core', 'jest-config'],
    'jest-circus/runner',
  )
  const result = await (stock.default ?? stock)(...args)

  const circus = circusOf(environment.global)
  const tests = circus ? testsOf(circus.rootDescribeBlock) : []
  const entries = [...(circus?.tallystick ?? [])]
  for (const [index, reported] of result.testResults.entries()) {
    // The report has a place for tests only, so a hook's evidence rides on the first.
    const own = entries.filter(({ test = tests[0] }) => test === tests[index])
    const distinct = new Set(own.map(({ evidence }) => JSON.stringify(evidence)))
    reported.meta = { tallystick: [...distinct].map((text) => JSON.parse(text)) }
  }
  return result
}
