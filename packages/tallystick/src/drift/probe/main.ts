// The first set-up file of every test file under `drift`. It is built to import nothing but Node.
import { type Task, vitestWorker } from '../../contract/current-test.ts'
import { currentFile } from './current-file.ts'
import { type Plan, PROBE_KEY, type ProbeReport } from './plan.ts'
import { refreshWorker } from './refresh-worker.ts'
import { enterFile } from './state.ts'
import { stopAtFailure } from './stop-at-failure.ts'
import { watchModules } from './watch-modules.ts'

const worker = vitestWorker() as unknown as { current: Task; providedContext: Record<string, Plan> }
const plan = worker.providedContext[PROBE_KEY] as Plan
const report: ProbeReport = { reads: {}, origins: {}, residentBytes: process.memoryUsage.rss() }
Object.assign((await currentFile(worker)).meta, { [PROBE_KEY]: report })

const { state, isFirst } = enterFile(plan, report)
if (isFirst) watchModules(state)
if (plan.isWarm) refreshWorker(state)
if (plan.mutant) stopAtFailure(worker, new Set(plan.distrusted))
