// Runs in the sandbox of every test file under `drift`, before anything of the project's.
import { type Block, type Circus, callingTests, type Test, testsOf } from '../../../adapters/jest/circus.ts'
import type { Plan, ProbeReport } from '../../probe/plan.ts'
import { enterFile } from '../../probe/state.ts'
import { fileId } from './protocol.ts'
import { type Transformer, watchModules } from './watch-modules.ts'

export interface FileProbe {
  report: ProbeReport
  loaded: ReadonlySet<string>
  /** Whether a test has failed for good under a mutant, so that no other need run. */
  isDecided: boolean
  idOf(test: Test): string
  onEvent(event: { name: string; test?: Test }, circus: Circus): void
}

export function startProbe(
  plan: Plan,
  file: { path: string; project: string },
  transformer: Transformer,
  outerJson: JSON,
): FileProbe {
  const id = fileId(file.path)
  const report: ProbeReport = { reads: {}, origins: {}, residentBytes: 0 }
  let positions = new Map<Test, number>()
  // One file may run in several projects.
  const idOf = (test: Test): string => `${id}_${file.project}_${positions.get(test)}`
  const { state } = enterFile(plan, report, () => {
    const [test, other] = callingTests()
    return test && !other ? idOf(test) : id
  })

  return {
    report,
    loaded: watchModules(state, transformer, outerJson),
    isDecided: false,
    idOf,
    onEvent({ name, test }, circus) {
      // Taken now, since `randomize` is about to shuffle them.
      if (name === 'run_start')
        positions = new Map(testsOf(circus.rootDescribeBlock).map((each, i) => [each, i]))
      if (test === undefined || plan.mutant === undefined) return
      if (name === 'test_start' && this.isDecided) test.mode = 'skip'
      if (name === 'test_done' && test.errors.length > 0 && !plan.distrusted.includes(idOf(test))) {
        this.isDecided ||= !mayBeRetried(test.parent, circus)
      }
    },
  }
}

function mayBeRetried(block: Block | undefined, circus: Circus): boolean {
  if (block === undefined) return Number(Reflect.get(globalThis, Symbol.for('RETRY_TIMES'))) > 0
  return circus.describeRetryOptions?.has(block) || mayBeRetried(block.parent, circus)
}
