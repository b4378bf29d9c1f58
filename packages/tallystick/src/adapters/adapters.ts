import type { Adapter } from '../evidence/adapter.ts'
import { hasJournal, writeToJournal } from '../evidence/journal.ts'
import { jestAdapter } from './jest/jest-adapter.ts'
import { playwrightAdapter } from './playwright/playwright-adapter.ts'
import { vitestAdapter } from './vitest/vitest-adapter.ts'

/** For a runner of which nothing is known. Its command's exit code counts as the result of all its tests. */
const commandAdapter: Adapter = {
  isActive: hasJournal,
  isConcurrent: () => false,
  recorder: () => (evidence) => void writeToJournal({ evidence }),
}

/** The first that is active takes the evidence. None of them imports its runner, so all can always be loaded. */
export const ADAPTERS: readonly Adapter[] = [vitestAdapter, jestAdapter, playwrightAdapter, commandAdapter]

export const NOT_CONCURRENT =
  '`useMockApi` cannot serve concurrent tests: they would share one network and their overrides. Run them without `concurrent`.'
