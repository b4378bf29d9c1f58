// Everything that depends on what Jest does not document. Tried on Jest 29.7 and 30.5.
//
// In a test file's sandbox:
// - the state of jest-circus under `JEST_STATE_SYMBOL`, and that its tests and hooks can be changed before they run
// - the symbols `$$jest-matchers-object` and `RETRY_TIMES`
// Outside it:
// - the arguments and the result of a `testRunner`, and where jest-circus and jest-runtime are installed
// - the arguments of jest-runtime's constructor, its `requireInternalModule`, and the methods of `ScriptTransformer`
// - `_makeComponent` of an environment's `moduleMocker`
// - a runtime's methods that load and reset modules, its maps of factories, and how a module's id is spelled
// - what Jest 29 wants from a `filter`, and how a report's `message` is worded
// - that a run's success is decided after its reporters have seen the results
//
// Tests under every runner load this file, so it imports only types.
import type { Evidence } from '../../evidence/evidence.ts'
import type { AttemptCounter } from '../until-retried.ts'

// ---- In the sandbox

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
  hooks: { fn: unknown }[]
}

export interface Circus {
  rootDescribeBlock: Block
  /** While the file's tests are being collected. */
  currentDescribeBlock: Block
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

export function attemptCounter(test: Test): AttemptCounter {
  return [test, 'invocations', 1]
}

export function mayBeRetried({ parent }: Block | Test, circus: Circus): boolean {
  if (parent === undefined) return Number(Reflect.get(globalThis, Symbol.for('RETRY_TIMES'))) > 0
  return circus.describeRetryOptions?.has(parent) || mayBeRetried(parent, circus)
}

/** For a test whose `test_start` event is being handled. */
export function skip(test: Test): void {
  test.mode = 'skip'
}

/** Hooks that `declare` registers belong to the file, and not to the present `describe` block. */
export function atTopLevel(circus: Circus, declare: () => void): void {
  const block = circus.currentDescribeBlock
  circus.currentDescribeBlock = circus.rootDescribeBlock
  declare()
  circus.currentDescribeBlock = block
}

export function replaceConcurrentTests(block: Block, fn: () => Promise<void>): void {
  for (const test of testsOf(block)) if (test.concurrent) Object.assign(test, { fn })
}

export function moveHookLast({ hooks }: Block, hook: unknown): void {
  hooks.sort((a, b) => Number(a.fn === hook) - Number(b.fn === hook))
}

// ---- Outside the sandbox

export type EventHandler = (event: { name: string; test?: Test }, circus: Circus) => unknown

export interface Environment {
  global: typeof globalThis
  handleTestEvent?: EventHandler
  moduleMocker: object
}

/** Every mock function of a test file comes from one method, automocks included. */
export function mockersOf({ moduleMocker }: Environment): { objects: object[]; makers: string[] } {
  return { objects: [moduleMocker], makers: ['_makeComponent'] }
}

/** Adds a handler before the environment's own, which waits if it returns a promise. */
export function onTestEvent(environment: Environment, handler: EventHandler): void {
  const own = environment.handleTestEvent?.bind(environment)
  environment.handleTestEvent = (event, circus) => {
    const handled = handler(event, circus)
    return handled ? Promise.resolve(handled).then(() => own?.(event, circus)) : own?.(event, circus)
  }
}

/** What Jest's `testRunner` option names. It runs one file, and its results are in the order of `testsOf`. */
export type TestRunner = (
  globalConfig: unknown,
  config: { id: string; cwd: string },
  environment: Environment,
  runtime: unknown,
  testPath: string,
  ...rest: unknown[]
) => Promise<{ testResults: { meta?: object }[] }>

/** `jest` is the path of that package's manifest. */
export function stockTestRunner(jest: string): TestRunner {
  const exports = requireFromJest(jest, 'jest-config', 'jest-circus/runner')
  return exports.default ?? exports
}

export function runtimeModule(jest: string): RuntimeModule {
  return requireFromJest(jest, 'jest-runner', 'jest-runtime')
}

/** Goes from each package to its own dependency, as a strict installer demands. */
function requireFromJest(jest: string, dependent: string, name: string): ReturnType<NodeJS.Require> {
  const { createRequire } = process.getBuiltinModule('node:module')
  const owner = ['@jest/core', dependent].reduce(
    (from, next) => createRequire(from).resolve(`${next}/package.json`),
    jest,
  )
  return createRequire(owner)(name)
}

/** For a preloaded file, which cannot know where its process will load Jest from, if at all. */
export function onEachSandboxOfAnyJest(listener: (sandbox: Sandbox) => void): void {
  const { extensions } = process.getBuiltinModule('node:module').createRequire(process.execPath)
  const load = extensions['.js']
  extensions['.js'] = (module, file) => {
    load(module, file)
    const isRuntime = /[\\/]jest-runtime[\\/]build[\\/]index\.js$/.test(file)
    if (isRuntime && Object.getOwnPropertyDescriptor(module.exports, 'default')?.writable)
      onEachSandbox(module.exports, listener)
  }
}

export interface RuntimeModule {
  default: new (...args: unknown[]) => Runtime
}

interface Runtime {
  requireInternalModule(path: string): unknown
  requireModuleOrMock(from: string, name: string): unknown
  requireActual(from: string, name: string): unknown
  unstable_importModule(path: string): Promise<{ namespace: unknown }>
  resetModules(): void
  restoreAllMocks(): void
  /** Jest 30 loads no module outside a test or a hook. */
  enterTestCode?(): void
  /** Where later releases of Jest 30 keep the factories. */
  mockState?: object
}

interface Resolver {
  resolveStubModuleName(from: string, name: string, options: object): string | null
  resolveModule(from: string, name: string): string
}

type Factory = (...args: unknown[]) => unknown

/** A sandbox's modules and their mocks. */
interface Registry {
  /** Tells of what one file that `wants` picks gets when it requires another, be it the real module or a mock. */
  onRequire(wants: (file: string) => boolean, listener: (file: string, exports: unknown) => void): void
  /** `watch` is called below `entry` as a factory is registered. What it returns is told of that factory's exports. */
  aroundFactories(
    watch: (factory: Factory, entry: Factory, esModule?: string) => (exports: unknown) => void,
  ): void
  /** Evaluates a module anew. From then on `require` gives no mocks, so this is for when the tests are over. */
  loadActual(file: string, isEsm: boolean): Promise<unknown>
}

function registryOf(runtime: Runtime, resolver: Resolver): Registry {
  let isUnmocked = false
  return {
    onRequire(wants, listener) {
      const stock = runtime.requireModuleOrMock.bind(runtime)
      runtime.requireModuleOrMock = (from, name) => {
        const exports = isUnmocked ? runtime.requireActual(from, name) : stock(from, name)
        try {
          if (!wants(from)) return exports
          const file = resolver.resolveStubModuleName(from, name, {}) ?? resolver.resolveModule(from, name)
          if (wants(file)) listener(file, exports)
        } catch {
          // A virtual mock has no file.
        }
        return exports
      }
    },
    aroundFactories(watch) {
      const { delimiter } = process.getBuiltinModule('node:path')
      const { types } = process.getBuiltinModule('node:util')
      for (const [name, factories] of Object.entries(runtime.mockState ?? runtime)) {
        if (!name.endsWith('Factories')) continue
        const isEsm = /^(esm|_module)/.test(name)
        factories.set = function entry(id: unknown, given: unknown): unknown {
          const factory = given as Factory
          const tell = watch(factory, entry, isEsm ? String(id).split(delimiter)[1] : undefined)
          const told = (exports: unknown): unknown => {
            tell(exports)
            return exports
          }
          return Map.prototype.set.call(factories, id, () => {
            const made = factory()
            return isEsm && types.isPromise(made) ? made.then(told) : told(made)
          })
        }
      }
    },
    async loadActual(file, isEsm) {
      isUnmocked = true
      runtime.enterTestCode?.()
      runtime.restoreAllMocks()
      runtime.resetModules()
      return isEsm ? (await runtime.unstable_importModule(file)).namespace : runtime.requireActual(file, file)
    },
  }
}

/** A test file that is about to run. */
export interface Sandbox {
  testPath: string
  /** Its project's id. */
  project: string
  environment: Environment
  registry: Registry
  /** Loads a module inside the sandbox. It is not compiled, mocked or reset. */
  load<Exports>(path: string): Exports
  /** Changes the code of each module once it is compiled, so that neither a type check nor Jest's cache sees that. */
  rewriteModules(rewrite: (path: string, code: string, isEsm: boolean) => string): void
}

/** A runtime is the one thing that is built before a project's `setupFiles`, which Jest's flag would replace. */
export function onEachSandbox(exports: RuntimeModule, listener: (sandbox: Sandbox) => void): void {
  exports.default = class extends exports.default {
    constructor(...args: unknown[]) {
      super(...args)
      const [config, environment, resolver, transformer, , , testPath] = args
      listener({
        testPath: testPath as string,
        project: (config as { id: string }).id,
        environment: environment as Environment,
        registry: registryOf(this, resolver as Resolver),
        load: (path) => this.requireInternalModule(path) as never,
        rewriteModules: (rewrite) => rewriteModules(transformer as Transformer, rewrite),
      })
    }
  }
}

type TransformArgs = [path: string, options: { supportsStaticESM?: boolean }, source: string]

interface Transformer {
  transform(...args: TransformArgs): { code: string }
  transformAsync(...args: TransformArgs): Promise<{ code: string }>
  transformJson(...args: TransformArgs): string
}

function rewriteModules(transformer: Transformer, rewrite: Parameters<Sandbox['rewriteModules']>[0]): void {
  // Perhaps another recorder's.
  const { transform, transformAsync, transformJson } = transformer
  const rewritten = (
    result: { code: string },
    [path, { supportsStaticESM = false }]: TransformArgs,
  ): { code: string } => ({
    ...result,
    code: rewrite(path, result.code, supportsStaticESM),
  })
  transformer.transform = (...args) => rewritten(transform.apply(transformer, args), args)
  transformer.transformAsync = async (...args) =>
    rewritten(await transformAsync.apply(transformer, args), args)
  transformer.transformJson = (...args) => rewrite(args[0], transformJson.apply(transformer, args), false)
}

/** Jest 29 looks for `{ test }`, and 30 for the path itself. */
export function filterResult(paths: readonly string[]): { filtered: unknown[] } {
  return { filtered: paths.flatMap((path) => [path, { test: path }]) }
}

export interface RunResults {
  snapshot: { failure: boolean; unmatched: number }
}

/** For a reporter's `onRunComplete`. Where no snapshot may be written, Jest fails a run that has an obsolete one. */
export function ignoreObsoleteSnapshots({ snapshot }: RunResults): void {
  snapshot.failure = snapshot.unmatched > 0
}

/** What went wrong in a file outside any test. A report's `message` begins by repeating the failures of the tests. */
export function fileErrorIn(message: string, hasFailedTest: boolean): string {
  const [, ...own] = message.split(/^ *● Test suite failed to run\n+/m)
  return (own.length > 0 || hasFailedTest ? own.join('') : message).replace(/^ {4}/gm, '').trim()
}
