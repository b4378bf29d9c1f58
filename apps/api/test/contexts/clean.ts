import { emptyTables } from '../support/empty-tables.ts'
import { test as base } from './base.ts'

// Emptied before a test and not after it, so that one which was cut short cannot spoil the next.
export const test = base.extend('cleanTables', { auto: true }, ({ systemClient }) =>
  emptyTables(systemClient),
)
