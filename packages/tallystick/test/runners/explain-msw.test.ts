import { expect, test } from 'vitest'
import { explainMsw } from '../../src/runners/jest/run-jest.ts'

const JEST_29 = 'If you are trying to use ECMAScript Modules, see https://jestjs.io/docs/ecmascript-modules'
const JEST_30 = 'Must use import to load ES Module: /app/node_modules/rettime/build/index.mjs'

test.for([
  [`${JEST_29}\n at node_modules/msw/src/core/index.ts:3:26`, true],
  [`${JEST_30}\n at node_modules\\msw\\src\\core\\index.ts:3:26`, true],
  [`${JEST_30}\n at node_modules/other/index.js:3:26`, false],
  ['TypeError: no handlers\n at node_modules/msw/src/core/index.ts:3:26', false],
] as const)('a file that fails with %j gets advice on MSW: %s', ([message, hasAdvice]) => {
  const explained = explainMsw({ name: 'a.test.js', message, assertionResults: [] }).message

  expect(explained).toContain(message)
  expect(explained?.includes('`setupFilesAfterEnv`')).toBe(hasAdvice)
})
