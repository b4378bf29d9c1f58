import type { Evidence } from './evidence.ts'

/** The environment variable that names a folder, for evidence that cannot travel in a runner's own report. */
export const JOURNAL = 'TALLYSTICK_JOURNAL'

/** A line of a journal's file: an entry, or a note that the entry with this id is withdrawn. */
export type JournalLine = { id: string; evidence: Evidence } | { withdrawn: string }

// Each copy of this module, in whatever process, thread or sandbox, has a file to itself.
const writer = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`
let entries = 0

export function hasJournal(): boolean {
  return Boolean(globalThis.process?.env?.[JOURNAL])
}

/** Writes at once, since a runner may end its workers without warning. Returns the way to take the entry back. */
export function writeToJournal(entry: { evidence: Evidence }): () => void {
  if (!hasJournal()) return () => {}
  const folder = process.env[JOURNAL] as string
  const { appendFileSync, mkdirSync } = process.getBuiltinModule('node:fs')
  const write = (line: JournalLine): void =>
    appendFileSync(`${folder}/${process.pid}-${writer}.jsonl`, `${JSON.stringify(line)}\n`)
  const id = `${process.pid}-${writer}-${entries++}`
  mkdirSync(folder, { recursive: true })
  write({ id, ...entry })
  return () => write({ withdrawn: id })
}
