// Jest's `--testRunner` under `drift`. Jest loads it in each worker, just before it builds the first file's runtime.
import { fileURLToPath } from 'node:url'
import { circusOf, testsOf } from '../../../adapters/jest/circus.ts'
import { type Plan, PROBE_KEY } from '../../probe/plan.ts'
import { readJob } from '../job.ts'
import type { FileProbe } from '../probe/main.ts'
import { NOT_RUN, type ProbeMeta } from '../probe/protocol.ts'
import type { Transformer } from '../probe/watch-modules.ts'
import { type Environment, requireFromJest, type TestRunner } from './jest-api.ts'
import { runFile } from './run-file.ts'

type Runtime = new (
  ...args: unknown[]
) => { requireInternalModule(path: string): typeof import('../probe/main.ts') }

const job = readJob()
const probes = new WeakMap<object, FileProbe>()
let isDecided = false

// A runtime is the one thing that is built before a project's `setupFiles`, whatever the file's environment.
const runtimes = requireFromJest<{ default: Runtime }>(
  job.jest,
  ['@jest/core', 'jest-runner'],
  'jest-runtime',
)
runtimes.default = class extends runtimes.default {
  constructor(...args: unknown[]) {
    super(...args)
    const [config, , , transformer, , , testPath] = args
    // In the sandbox, so that a mutant is made of the same `Object` and `Array` as what it is compared with.
    const { startProbe } = this.requireInternalModule(
      fileURLToPath(new URL('./drift-probe.cjs', import.meta.url)),
    )
    const file = { path: testPath as string, project: (config as { id: string }).id }
    probes.set(this, startProbe(job.plan as Plan, file, transformer as Transformer, JSON))
  }
}

const runProbed: TestRunner = async (...args) => {
  // Jest's own `bail` writes no report, and would stop at a test that is distrusted.
  if (isDecided) throw new Error(NOT_RUN)
  const [, , environment, runtime] = args
  const probe = probes.get(runtime as object) as FileProbe
  listen(environment, probe)
  const result = await runFile(...args)
  isDecided = probe.isDecided

  const circus = circusOf(environment.global)
  for (const [index, test] of (circus ? testsOf(circus.rootDescribeBlock) : []).entries()) {
    const meta: ProbeMeta = { id: probe.idOf(test), timeout: test.timeout ?? circus?.testTimeout ?? 0 }
    if (index === 0) meta.file = { report: probe.report, loaded: [...probe.loaded] }
    Object.assign(result.testResults[index]?.meta ?? {}, { [PROBE_KEY]: JSON.parse(JSON.stringify(meta)) })
  }
  return result
}

function listen(environment: Environment, probe: FileProbe): void {
  const own = environment.handleTestEvent?.bind(environment)
  environment.handleTestEvent = (event, circus) => {
    probe.onEvent(event, circus)
    return own?.(event, circus)
  }
}

export default runProbed
