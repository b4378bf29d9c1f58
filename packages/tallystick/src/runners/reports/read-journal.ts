import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { JournalEntry, JournalLine } from '../../evidence/journal.ts'

/** The entries that tests wrote into a folder, and did not take back. */
export function readJournal<Test>(folder: string): JournalEntry<Test>[] {
  const entries = new Map<string, JournalEntry>()
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    // What follows the last line break is empty, or was cut off when its worker was killed.
    for (const text of readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1)) {
      const line: JournalLine = JSON.parse(text)
      if ('withdrawn' in line) entries.delete(line.withdrawn)
      else entries.set(line.id, line)
    }
  }
  return [...entries.values()] as JournalEntry<Test>[]
}
