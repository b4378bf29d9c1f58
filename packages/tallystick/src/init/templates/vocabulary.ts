import type { Suite } from '../inspect/read-suite.ts'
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

/** Mocha runs a hook that is outside any `describe` around the tests of every file. */
export function scoped({ framework }: Suite, body: string): string {
  return framework === 'mocha' ? `describe('the contract', () => {\n${indent(body)}\n})` : body
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

/** Whether the side's Jest tests run in stock jsdom, which has no `fetch`, `Request` or `Response`. */
export function isJestInJsdom({ framework, config }: Suite): boolean {
  return framework === 'jest' && /testEnvironment["']?:\s*["'](jest-environment-)?jsdom/.test(config.text)
}
