import type { Adapter } from '../../evidence/adapter.ts'
import { hasJournal, writeToJournal } from '../../evidence/journal.ts'

/** For a runner of which nothing is known. Its command's exit code speaks for all its tests. */
export const commandAdapter: Adapter = {
  isActive: hasJournal,
  isConcurrent: () => false,
  recorder: () => (evidence) => void writeToJournal({ evidence }),
}
