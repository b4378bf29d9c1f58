import type { Logger } from '../../src/logger.ts'

type Entry = { level: keyof Logger; details: unknown[] }

/** A logger that prints nothing, and keeps `entries` for a test to read. */
export function createRecordingLogger(): Logger & { entries: Entry[] } {
  const entries: Entry[] = []
  const record =
    (level: keyof Logger) =>
    (...details: unknown[]) =>
      entries.push({ level, details })

  return {
    entries,
    debug: record('debug'),
    info: record('info'),
    warn: record('warn'),
    error: record('error'),
  }
}
