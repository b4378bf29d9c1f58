import type { Adapter } from '../../evidence/adapter.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { untilRetried } from '../until-retried.ts'
import * as internals from './internals.ts'

/** Evidence travels as `meta.tallystick` in Vitest's JSON report. */
export const vitestAdapter: Adapter = {
  isActive: internals.isInVitest,
  isConcurrent: () => internals.isConcurrent(internals.currentTask()),
  recorder,
  realSetTimeout: internals.realSetTimeout,
}

function recorder(): ((evidence: Evidence) => void) | undefined {
  const task = internals.currentTask()
  if (task === undefined) return undefined
  const isPinned = task.type === 'test' && !internals.isConcurrent(task)
  const callers = isPinned ? [task] : internals.runningTests(task.file)
  // A test marked `fails` is reported as passing when it does not.
  if (callers.some(({ fails }) => fails)) return undefined

  // The JSON report has a `meta` for tests only, so a hook's evidence is attached to one of the file's tests.
  const reportedTest =
    task.type === 'test' ? task : internals.testsOf(task.file).find(({ mode }) => mode === 'run')
  if (reportedTest === undefined) return undefined
  return untilRetried(callers.flatMap(internals.attemptCounters), isPinned, (evidence) =>
    attachEvidence(evidence, reportedTest),
  )
}

/** Equal evidence is reported once, until every caller that recorded it has withdrawn it. */
interface Entry {
  evidence: Evidence
  references: number
}

const attached = new WeakMap<internals.Task, Map<string, Entry>>()

/** Puts evidence in a test's report, and returns the way to take it back. */
function attachEvidence(evidence: Evidence, test: internals.Task): () => void {
  const entries = attached.get(test) ?? new Map<string, Entry>()
  const key = JSON.stringify(evidence)
  const entry = entries.get(key) ?? { evidence, references: 0 }
  attached.set(test, entries.set(key, entry))
  if (entry.references++ === 0) {
    test.meta.tallystick ??= []
    test.meta.tallystick.push(entry.evidence)
    internals.reportAgain(test)
  }
  return () => {
    if (--entry.references > 0) return
    test.meta.tallystick = (test.meta.tallystick ?? []).filter((each) => each !== entry.evidence)
    internals.reportAgain(test)
  }
}
