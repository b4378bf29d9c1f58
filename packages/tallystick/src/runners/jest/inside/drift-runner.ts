import { fileURLToPath } from 'node:url'
import * as internals from '../../../adapters/jest/internals.ts'
import { ownFault } from '../../own-fault.ts'
import { type Plan, PROBE_KEY } from '../../probe/plan.ts'
import { NOT_RUN, type ProbeMeta, readJob } from '../job.ts'
import type { FileProbe } from './probe.ts'
import runFile from './test-runner.ts'

const job = readJob()
const probes = new WeakMap<internals.Environment, FileProbe>()
let isDecided = false

internals.onEachSandbox(internals.runtimeModule(job.jest), (sandbox) => {
  const file = fileURLToPath(new URL('./drift-probe.cjs', import.meta.url))
  try {
    // In the sandbox, so that a mutant is made of the same `Object` and `Array` as what it is compared with.
    const { startProbe } = sandbox.load<typeof import('./probe.ts')>(file)
    probes.set(sandbox.environment, startProbe(job.plan as Plan, sandbox, JSON))
  } catch (error) {
    throw ownFault(file, 'this Jest', error)
  }
})

const runProbed: internals.TestRunner = async (...args) => {
  // Jest's own `bail` writes no report, and would stop at a test that is distrusted.
  if (isDecided) throw new Error(NOT_RUN)
  const [, , environment] = args
  const probe = probes.get(environment) as FileProbe
  internals.onTestEvent(environment, (event, circus) => probe.onEvent(event, circus))
  const result = await runFile(...args)
  isDecided = probe.isDecided

  const circus = internals.circusOf(environment.global)
  for (const [index, test] of (circus ? internals.testsOf(circus.rootDescribeBlock) : []).entries()) {
    const meta: ProbeMeta = { id: probe.idOf(test), timeout: test.timeout ?? circus?.testTimeout ?? 0 }
    if (index === 0) meta.file = { report: probe.report, loaded: [...probe.loaded] }
    Object.assign(result.testResults[index]?.meta ?? {}, { [PROBE_KEY]: JSON.parse(JSON.stringify(meta)) })
  }
  return result
}

export default runProbed
