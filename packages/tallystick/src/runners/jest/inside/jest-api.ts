import { createRequire } from 'node:module'
import type { Circus, Test } from '../../../adapters/jest/circus.ts'

export interface Environment {
  global: typeof globalThis
  handleTestEvent?(event: { name: string; test?: Test }, circus: Circus): unknown
}

interface FileResult {
  testResults: { meta?: object }[]
}

/** What Jest's `testRunner` option names. It runs one file, from outside that file's sandbox. */
export type TestRunner = (
  globalConfig: unknown,
  config: { id: string; cwd: string },
  environment: Environment,
  runtime: unknown,
  testPath: string,
  ...rest: unknown[]
) => Promise<FileResult>

/** Loads the last of a chain of packages, each a dependency of the one before, as a strict installer demands. */
export function requireFromJest<T>(jestManifest: string, via: readonly string[], name: string): T {
  const owner = via.reduce((from, next) => createRequire(from).resolve(`${next}/package.json`), jestManifest)
  return createRequire(owner)(name)
}
