import { TallystickError } from '../../contract/errors.ts'
import { showRoute } from '../../contract/wording/show-route.ts'
import type { ImportCollector } from '../import-collector.ts'
import { type Call, markCall, type Recording } from './mark/mark-call.ts'
import { Secrets } from './mark/secrets.ts'
import { toRoute } from './mark/to-route.ts'
import { Inflater } from './read/inflater.ts'
import { partRecording } from './read/part-recording.ts'
import { readBody } from './read/read-body.ts'
import { type Entry, readEntry } from './read/read-entry.ts'
import { readRecording } from './read/read-recording.ts'
import { whySkipped } from './read/why-skipped.ts'

/** A call, and how skips and warnings name it. */
export type Item = Call & { item: string }

type Reading = { recording: Recording } | { reason: string; entry?: Entry }

/** The API calls among a HAR's entries. The rest are skipped. */
export async function readCalls(entries: readonly unknown[], collector: ImportCollector): Promise<Item[]> {
  const secrets = new Secrets()
  const inflater = new Inflater()
  // A credential may stand in the open before an entry names it, so all are learnt before any is written.
  const readings: Reading[] = []
  for (const entry of entries) readings.push(await study(entry, secrets, inflater))

  return readings.flatMap((reading, i) => {
    const item = (route?: string): string => `entry ${i + 1}${route ? ` (${route})` : ''}`
    if ('recording' in reading) {
      return partRecording(reading.recording).flatMap((part) => {
        if (typeof part === 'string') {
          collector.skip(item(toRoute(reading.recording, secrets).route), part)
          return []
        }
        const call = markCall(part, secrets)
        return { ...call, item: item(showRoute(call)) }
      })
    }
    collector.skip(item(reading.entry && toRoute(reading.entry, secrets).route), reading.reason)
    return []
  })
}

async function study(raw: unknown, secrets: Secrets, inflater: Inflater): Promise<Reading> {
  const entry = readEntry(raw)
  if (typeof entry === 'string') return { reason: entry }
  const reason = whySkipped(entry)
  try {
    if (reason === undefined) {
      const recording = await readRecording(entry, inflater)
      for (const part of [recording, ...partRecording(recording)])
        if (typeof part !== 'string') markCall(part, secrets)
      return { recording }
    }
    markCall({ ...entry, sent: await readBody(entry.request, inflater), received: {} }, secrets)
    return { reason, entry }
  } catch (error) {
    if (error instanceof TallystickError) return { reason: error.message, entry }
    throw error
  }
}
