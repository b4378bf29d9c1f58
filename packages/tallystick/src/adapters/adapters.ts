import type { Adapter } from '../evidence/adapter.ts'
import { commandAdapter } from './command/command-adapter.ts'
import { jestAdapter } from './jest/jest-adapter.ts'
import { playwrightAdapter } from './playwright/playwright-adapter.ts'
import { vitestAdapter } from './vitest/vitest-adapter.ts'

/** The first that is active takes the evidence. None of them imports its runner, so all can always be loaded. */
export const ADAPTERS: readonly Adapter[] = [vitestAdapter, jestAdapter, playwrightAdapter, commandAdapter]
