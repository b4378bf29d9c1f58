import type { Suite } from '../../workspace/layout/read-suite.ts'
import { importLine } from './imports.ts'

/** What a side's runner calls things. */
interface Vocabulary {
  module: string
  test: string
  beforeAll: string
  afterAll: string
  hasExpect: boolean
}

const JEST_LIKE = { test: 'test', beforeAll: 'beforeAll', afterAll: 'afterAll', hasExpect: true }
const MOCHA_LIKE = { beforeAll: 'before', afterAll: 'after', hasExpect: false }
const VOCABULARIES = {
  vitest: { ...JEST_LIKE, module: 'vitest' },
  jest: { ...JEST_LIKE, module: '@jest/globals' },
  mocha: { ...MOCHA_LIKE, module: 'mocha', test: 'it' },
  'node:test': { ...MOCHA_LIKE, module: 'node:test', test: 'test' },
}

/** Node's own runner is there whatever else a package has. */
export function vocabularyOf({ framework = 'node:test' }: Suite): Vocabulary {
  return VOCABULARIES[framework]
}

/** The import of those of the runner's functions that the body calls, unless they are globals. */
export function importRunner(suite: Suite, body: string): string[] {
  if (suite.hasGlobals) return []
  const used = new Set(body.match(/(?<![.\w])(test|it|expect|(before|after)(All|Each)?)(?=\()/g))
  return [importLine(suite.dialect, `{ ${[...used].sort().join(', ')} }`, vocabularyOf(suite).module)]
}
