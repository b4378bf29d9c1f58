import type { Evidence } from '../../evidence/evidence.ts'

/** The little that is needed of a test in jest-circus, which is what runs a file's tests in Jest. */
export interface Test {
  type: 'test'
  name: string
  parent: Block
  mode?: string
  concurrent: boolean
  failing: boolean
  status?: string | null
  timeout?: number
  errors: unknown[]
  /** How many attempts have begun. */
  invocations: number
}

export interface Block {
  type: 'describeBlock'
  name: string
  parent?: Block
  children: (Block | Test)[]
}

export interface Circus {
  rootDescribeBlock: Block
  currentlyRunningTest?: Test | null
  testTimeout: number
  describeRetryOptions?: WeakMap<Block, unknown>
  /** The file's evidence. It is kept here because `jest.resetModules` makes a new copy of this module. */
  tallystick?: Set<{ test: Test | undefined; evidence: Evidence }>
}

/** The state of the test file that runs in a sandbox. Reading it from a global spares an import of Jest. */
export function circusOf(sandbox: object = globalThis): Circus | undefined {
  const key = Object.getOwnPropertySymbols(sandbox).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  )
  return key && Reflect.get(sandbox, key)
}

/** In the order of Jest's report. */
export function testsOf(node: Block | Test): Test[] {
  return node.type === 'test' ? [node] : node.children.flatMap(testsOf)
}

/** The tests that the calling code may belong to: none in `beforeAll`, and several if concurrent ones share a name. */
export function callingTests(): Test[] {
  const circus = circusOf()
  if (circus === undefined) return []
  const running = circus.currentlyRunningTest
  // Jest 29 goes on pointing at a test that it has skipped.
  const current = running && running.status !== 'skip' && running.status !== 'todo' ? running : undefined
  const name = Reflect.get(
    globalThis,
    Symbol.for('$$jest-matchers-object'),
  )?.state.currentConcurrentTestName?.()
  // Jest 29 starts all of a file's concurrent tests at once, so they also run beside those that are not.
  const named = (name === undefined ? [] : testsOf(circus.rootDescribeBlock)).filter(
    (test) => (test.concurrent || test === current) && namesOf(test).join(' ') === name,
  )
  if (named.length > 0 || current === undefined) return named
  return current.concurrent
    ? testsOf(circus.rootDescribeBlock).filter(({ concurrent }) => concurrent)
    : [current]
}

function namesOf({ name, parent }: Block | Test): string[] {
  return parent ? [...namesOf(parent), name] : []
}
