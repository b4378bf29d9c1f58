import { replyOf } from '../example.ts'
import type { Fixture } from '../fixture.ts'
import { compileResponse } from './compile-message.ts'

/** The response paths that may be missing, null or empty, so that a passing test need not prove their examples. */
export function loosePaths(fixture: Fixture, error?: string): string[] {
  const paths = new Set<string>()
  compileResponse(replyOf(fixture, error), (_, { loose }) => loose !== undefined && paths.add(loose))
  return [...paths]
}
