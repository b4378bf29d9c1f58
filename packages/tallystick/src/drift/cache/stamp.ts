import { BINDING } from '../../runners/probe/plan.ts'
import type { FileRun } from '../../runners/session.ts'
import { digest } from './digest.ts'

/** Stands for the fixtures that some reads were of, as they are now. */
export function stampReads(keys: readonly string[], values: readonly string[]): string {
  const ids = [...new Set(keys.map((key) => Number.parseInt(key, 10)))].sort((a, b) => a - b)
  return digest(ids.map((id) => [id, values[id]]))
}

/** Stands for some tests of a file, with the fixtures that they read and those that the file looked into for them all. */
export function stampTests(
  { id, reads }: Pick<FileRun, 'id' | 'reads'>,
  tests: readonly string[],
  values: readonly string[],
): string {
  // A file that makes a test of each fixture takes them all from their module, and each test looks into one.
  const keys = [id, ...tests].flatMap(
    (reader) => reads[reader]?.filter((key) => reader !== id || !key.endsWith(BINDING)) ?? [],
  )
  return digest([tests.toSorted(), stampReads(keys, values)])
}
