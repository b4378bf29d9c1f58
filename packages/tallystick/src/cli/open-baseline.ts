import { join, resolve, sep } from 'node:path'
import { assertWritable } from '../files/write/write-text.ts'
import { count } from '../report/count.ts'
import type { BaselineEntry } from '../workspace/baseline/baseline-entry.ts'
import { BASELINE_FILE, type Part, readBaseline, writeBaseline } from '../workspace/baseline/baseline-file.ts'
import type { Known } from '../workspace/baseline/hold-to-baseline.ts'
import { DEFAULT_FIXTURES, type Workspace } from '../workspace/open-workspace.ts'

/** Reads a command's part before any suite runs, so that a long run does not end in a file that cannot be used. */
export function openBaseline(
  { root, config, fixtureSource }: Workspace,
  part: Part,
  isUpdate: boolean | undefined,
  say: (line: string) => void,
): Known {
  const entries = readBaseline(root, part)[part.name]
  if (isUpdate) assertWritable(join(root, BASELINE_FILE))
  const isWhole = fixtureSource === resolve(root, config.fixtures ?? DEFAULT_FIXTURES)

  function isInScope({ file }: BaselineEntry): boolean {
    return isWhole || (file !== undefined && (resolve(root, file) + sep).startsWith(fixtureSource + sep))
  }

  function update(next: BaselineEntry[]): void {
    // The other command may have written its part while this one ran.
    writeBaseline(root, { ...readBaseline(root, part), [part.name]: next })
    say(
      `Wrote ${BASELINE_FILE}: ${count(next.length, 'fault')} known to ${part.name}, from ${entries.length} before.`,
    )
  }

  return { entries, isInScope, update: isUpdate ? update : undefined }
}
