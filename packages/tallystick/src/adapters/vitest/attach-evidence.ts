import type { Evidence } from '../../evidence/evidence.ts'
import { type Task, vitestWorker } from './worker.ts'

/** Equal evidence is reported once, for as long as any of those who gave it stands by it. */
interface Entry {
  evidence: Evidence
  givers: number
}

const attached = new WeakMap<Task, Map<string, Entry>>()

/** Puts evidence in a test's report, and returns the way to take it back. */
export function attachEvidence(evidence: Evidence, test: Task): () => void {
  const entries = attached.get(test) ?? new Map<string, Entry>()
  const key = JSON.stringify(evidence)
  const entry = entries.get(key) ?? { evidence, givers: 0 }
  attached.set(test, entries.set(key, entry))
  if (entry.givers++ === 0) {
    test.meta.tallystick ??= []
    test.meta.tallystick.push(entry.evidence)
    reportAgain(test)
  }
  return () => {
    if (--entry.givers > 0) return
    test.meta.tallystick = (test.meta.tallystick ?? []).filter((each) => each !== entry.evidence)
    reportAgain(test)
  }
}

function reportAgain(test: Task): void {
  const isReported = test.result !== undefined && test.result.state !== 'run'
  if (isReported) void vitestWorker()?.rpc.onTaskUpdate([[test.id, test.result, test.meta]], [])
}
