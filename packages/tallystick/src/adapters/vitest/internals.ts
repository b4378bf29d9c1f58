// Everything that depends on what Vitest does not document. Tried on Vitest 2.1, 3.2, 4.1 and 5.1.
//
// In a worker:
// - `__vitest_worker__`: its `current` task, `config`, `filepath`, `providedContext`, `rpc`, and
//   `evaluatedModules` or `moduleCache`, where a mock's id begins with `mock:`
// - `__vitest_mocker__`: `importActual`, `spyModule`, `queueMock`, `resolveMocks`, `registries`,
//   and the methods that evaluate a module
// - `__vitest_index__.vi`, and the symbol `vitest:SAFE_TIMERS`
// - that a task's `mode` and `result.retryCount` can be changed and watched while its file runs
// In the main process:
// - that a resolved config can still be changed, and a project's `globTestFiles` replaced
// - `state`, `initializeGlobalSetup`, a project's `_resolver` or `vitenode`, and Vitest 2's `listFiles` and `runFiles`
// - the text of `--help`, and of the error for obsolete snapshots
// For warm workers, on Vitest 4 and 5 only:
// - `pool.runTests`, and the messages between a pool and its workers
//
// Tests under every runner load this file, so it imports only types.
import type { RunnerTestFile } from 'vitest'
import type {
  PoolOptions,
  PoolWorker,
  TestProject,
  TestSpecification,
  Vitest,
  WorkerRequest,
} from 'vitest/node'
import type { Evidence } from '../../evidence/evidence.ts'
import type { AttemptCounter } from '../until-retried.ts'

// ---- In a worker: tests

/** The little that is needed of a test, suite or file. */
export interface Task {
  id: string
  type: 'test' | 'suite'
  mode: string
  concurrent?: boolean
  fails?: boolean
  retry?: number | object
  meta: { tallystick?: Evidence[] }
  result?: { state: string; retryCount?: number; duration?: number }
  suite?: Task
  file: Task
  tasks?: Task[]
}

interface Worker {
  current?: Task | undefined
  filepath: string
  config: { isolate?: boolean; setupFiles: string[] }
  providedContext: Record<string, unknown>
  rpc: { onTaskUpdate(packs: unknown[], events: unknown[]): Promise<void> }
  evaluatedModules: { idToModuleMap: Map<string, CachedModule & { file: string; importers: Set<string> }> }
  /** In its place before Vitest 4. */
  moduleCache?: Map<string, CachedModule>
}

interface CachedModule {
  exports?: unknown
  mockedExports?: unknown
  meta?: { code?: string }
  /** In place of `meta` before Vitest 4. */
  code?: string
}

interface Globals {
  __vitest_worker__: Worker
  __vitest_mocker__?: {
    /** Since Vitest 4. */
    moduleRunner?: { evaluator?: ModuleLoader }
    /** Before that, vite-node. */
    executor?: ModuleLoader
    /** What automocks are made with. */
    spyModule?: object
    registries: Map<string, unknown>
    queueMock(...args: unknown[]): void
    resolveMocks(): Promise<void>
    importActual(id: string, importer: string): Promise<object>
  }
  __vitest_index__: {
    vi: Record<
      'useRealTimers' | 'unstubAllGlobals' | 'unstubAllEnvs' | 'resetModules' | 'restoreAllMocks',
      () => void
    >
  }
}

const globals = globalThis as unknown as Globals

export function isInVitest(): boolean {
  return globals.__vitest_worker__ !== undefined
}

export function isVitestGlobal(name: string): boolean {
  return name.startsWith('__vitest')
}

/** The test file that this worker is running. */
export function testFile(): { path: string; setupFiles: string[]; sharesModules: boolean } {
  const { filepath, config } = globals.__vitest_worker__
  return { path: filepath, setupFiles: config.setupFiles, sharesModules: config.isolate === false }
}

/** `inject`, without an import of Vitest. */
export function injected(key: string): unknown {
  return globals.__vitest_worker__.providedContext[key]
}

export function currentTask(): Task | undefined {
  return globals.__vitest_worker__?.current
}

/** Vitest names the file only after a round trip to its main process, which set-up files do not wait for. */
export function currentFile(): Task | Promise<Task> {
  return currentTask() ?? new Promise((resolve) => onNextTask((_, file) => resolve(file as Task)))
}

/** Vitest moves on when a file has been collected, and when a test is over for good. Replaces an earlier listener. */
export function onNextTask(listener: (last: Task | undefined, next: Task | undefined) => void): void {
  let current = currentTask()
  Object.defineProperty(globals.__vitest_worker__, 'current', {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(next: Task | undefined) {
      listener(current, next)
      current = next
    },
  })
}

export function testsOf(task: Task): Task[] {
  return task.type === 'test' ? [task] : (task.tasks ?? []).flatMap(testsOf)
}

/** A test has its result before its `afterEach` hooks run, and its duration only after them. */
export function runningTests(file: Task): Task[] {
  return testsOf(file).filter(
    ({ result }) => result && ['run', 'pass', 'fail'].includes(result.state) && result.duration === undefined,
  )
}

/** Whether other tests may be running beside this task, so that it need not be the caller's own. */
export function isConcurrent(task: Task | undefined): boolean {
  if (task === undefined) return false
  if (task.type === 'test') return task.concurrent === true || hasConcurrentSuite(task)
  // When one concurrent test ends, Vitest points at its suite while the others still run.
  return runningTests(task.file).length > 0
}

function hasConcurrentSuite({ suite }: Task): boolean {
  return suite !== undefined && (suite.concurrent === true || hasConcurrentSuite(suite))
}

/** For a task that has been collected and has not begun. */
export function skip(task: Task): void {
  task.mode = 'skip'
}

/** None for a test that cannot be retried. */
export function attemptCounters({ retry, result }: Task): AttemptCounter[] {
  return retry && result ? [[result, 'retryCount', 0]] : []
}

/** Sends a test's `meta` again, if the test has already been reported. */
export function reportAgain({ id, result, meta }: Task): void {
  if (result && result.state !== 'run')
    void globals.__vitest_worker__.rpc.onTaskUpdate([[id, result, meta]], [])
}

export function realSetTimeout(): typeof setTimeout | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'vitest:SAFE_TIMERS',
  )
  return key && Reflect.get(globalThis, key).setTimeout
}

/** Undoes fake timers and stubs, without an import of Vitest. */
export function restoreGlobals(): void {
  const { vi } = globals.__vitest_index__
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
}

/** What makes mock functions. `vi.mocked` shows those that Vitest gives to an instance of a mocked class. */
export function mockers(): { objects: object[]; makers: string[] } {
  const mocker = globals.__vitest_mocker__ ?? { spyModule: {} }
  // A module's own exports cannot be replaced.
  if (!Object.isExtensible(mocker.spyModule) || Symbol.toStringTag in Object(mocker.spyModule))
    mocker.spyModule &&= Object.fromEntries(Object.entries(mocker.spyModule))
  return {
    objects: [globals.__vitest_index__.vi, mocker.spyModule ?? {}],
    makers: ['createMockInstance', 'mocked'],
  }
}

// ---- In a worker: modules

type Exports = Record<string, unknown>
type ModuleLoader = Record<string, (...args: unknown[]) => Promise<unknown>>

/** The methods with which Vitest evaluates a module itself, and those with which it leaves one to Node. */
const INLINING = ['runInlinedModule', 'runModule']
const IMPORTING = ['runExternalModule', 'interopedImport']

/** What loads this file's modules. Files that share a worker share it. */
export function moduleLoader(): ModuleLoader | undefined {
  return globals.__vitest_mocker__?.moduleRunner?.evaluator ?? globals.__vitest_mocker__?.executor
}

/**
 * Wraps each load of a module that `wants` picks, also after `vi.resetModules()`. A Vite plugin would not reach a
 * project that has a config file of its own.
 */
export function aroundModules(
  wants: (file: string, isInlined: boolean) => boolean,
  around: (file: string, load: () => Promise<Exports>, code: string) => Promise<void>,
): void {
  const loader = moduleLoader() ?? {}
  for (const method of [...INLINING, ...IMPORTING]) {
    const original = loader[method]?.bind(loader)
    if (original === undefined) continue
    const isInlined = INLINING.includes(method)
    loader[method] = (...args) => {
      // Only Vite's module runner gives the `module`.
      const [context, code, module] = args as [
        { __vite_ssr_exports__: Exports; __filename?: string },
        string,
        { file: string }?,
      ]
      const file = String(isInlined ? (module?.file ?? context.__filename) : args[0]).replaceAll('\\', '/')
      if (!wants(file, isInlined)) return original(...args)
      let result: unknown
      const load = async (): Promise<Exports> => {
        result = await original(...args)
        return isInlined ? context.__vite_ssr_exports__ : (result as Exports)
      }
      return around(file, load, code).then(() => result)
    }
  }
}

/** `vi.importActual`, as the test file would resolve it. */
export async function importActual(id: string): Promise<object | undefined> {
  return globals.__vitest_mocker__?.importActual(id, testFile().path)
}

type Factory = (...args: unknown[]) => unknown

/** `watch` is called below `entry` as `vi.mock` is given a factory. What it returns is told of that factory's exports. */
export function aroundFactories(watch: (code: string, entry: Factory) => (exports: unknown) => void): void {
  const mocker = globals.__vitest_mocker__
  if (!mocker) return
  const queueMock = mocker.queueMock.bind(mocker)
  mocker.queueMock = function entry(id, importer, factory, ...rest): void {
    const tell =
      typeof factory === 'function' ? watch(codeOfMock(String(id), String(importer)), entry) : undefined
    const watched = async (...args: unknown[]): Promise<unknown> => {
      const exports = await (factory as Factory)(...args)
      tell?.(exports)
      return exports
    }
    queueMock(id, importer, tell ? watched : factory, ...rest)
  }
}

/** The compiled statement that mocks a module. Vitest hides the factory itself inside a function of its own. */
function codeOfMock(id: string, importer: string): string {
  const module = moduleCache().get(importer)
  const [, ...after] = (module?.meta?.code ?? module?.code ?? '').split(id)
  // It ends where a line is indented no more.
  return after.map((text) => (/^['"`]\s*,/.test(text) ? text.split(/\n\S/)[0] : '')).join('\n')
}

function moduleCache(): Map<string, CachedModule> {
  const worker = globals.__vitest_worker__
  return worker.evaluatedModules?.idToModuleMap ?? worker.moduleCache
}

/** The modules that have been evaluated, mocks first. A mock has the file that it replaces. */
export function loadedModules(): { file: string; exports: unknown; isMock: boolean }[] {
  return [...moduleCache()]
    .map(([id, { exports, mockedExports }]) => ({
      file: id.replace(/^mock:|\?.*/g, ''),
      exports: mockedExports ?? exports,
      isMock: id.startsWith('mock:'),
    }))
    .filter(({ exports }) => exports !== undefined)
    .sort((a, b) => Number(b.isMock) - Number(a.isMock))
}

export function resetModules(): void {
  globals.__vitest_index__.vi.resetModules()
}

/** Runs `work` with no module mocked, and then puts the mocks and the modules back, for files that share them. */
export async function withoutMocks(work: () => Promise<void>): Promise<void> {
  const mocker = globals.__vitest_mocker__
  if (!mocker) return
  await mocker.resolveMocks()
  const { registries } = mocker
  const modules = [...moduleCache().values()].map((module) => [module, { ...module }] as const)
  if (!testFile().sharesModules) {
    globals.__vitest_index__.vi.useRealTimers()
    globals.__vitest_index__.vi.restoreAllMocks()
  }
  mocker.registries = new Map()
  try {
    await work()
  } finally {
    mocker.registries = registries
    resetModules()
    for (const [module, before] of modules) Object.assign(module, before)
  }
}

/** Has some modules evaluated again at their next import, with all that imports them, however indirectly. */
export function forgetModules(wants: (file: string) => boolean): void {
  const modules = globals.__vitest_worker__.evaluatedModules.idToModuleMap
  const stale = new Set([...modules.values()].filter(({ file }) => wants(file)))
  for (const module of stale) {
    Object.assign(module, { promise: undefined, exports: undefined, evaluated: false })
    for (const id of module.importers) {
      const importer = modules.get(id)
      if (importer) stale.add(importer)
    }
  }
}

// ---- In the main process: before a run

export type VitestModule = typeof import('vitest/node')

/** The parsed options that Vitest's command would reject. `parseCLI` lets them pass, and only the help lists the others. */
export function unknownOptions(api: VitestModule, options: object): string[] {
  const { log, info } = console
  let help = ''
  console.log = console.info = (text) => {
    help += text
  }
  try {
    api.parseCLI(['vitest', 'run', '--help', '--expand-help'])
  } finally {
    Object.assign(console, { log, info })
  }
  const known = new Set(['--', ...[...help.matchAll(/\s--?(?:no-)?(\w+)/g)].map(([, name]) => name)])
  return known.has('run') ? Object.keys(options).filter((name) => !known.has(name)) : []
}

/** What Vitest's command adds to the options that it has parsed. */
export function asCommandWould({
  filter,
  options: { exclude, ...options },
}: ReturnType<VitestModule['parseCLI']>): typeof options {
  if (filter.some((each) => each.includes(':'))) options.includeTaskLocation ??= true
  if (typeof options.typecheck?.only === 'boolean') options.typecheck.enabled ??= true
  return { ...options, ...(exclude && { cliExclude: [exclude].flat() }) }
}

/** Gives Vitest 2 the few members of later versions that `drift` uses. */
export function bridgeVitest2(vitest: Vitest): void {
  type Spec = { 0: object; moduleId: string }
  const old = vitest as unknown as {
    state: { clearFiles(project: object, paths: string[]): void; filesMap: Map<string, { id: string }[]> }
    listFiles(filters: string[]): Promise<Spec[]>
    runFiles(specs: Spec[], isAll: boolean): Promise<void>
  }

  // A file's id is known only from its task, which `clearFiles` makes ahead of a run.
  function withTaskId(spec: Spec): Spec {
    old.state.clearFiles(spec[0], [spec.moduleId])
    return Object.assign(spec, { taskId: old.state.filesMap.get(spec.moduleId)?.at(-1)?.id })
  }

  Object.assign(vitest, {
    getRelevantTestSpecifications: async (filters: string[]) =>
      (await old.listFiles(filters)).map(withTaskId),
    runTestSpecifications: old.runFiles,
  })
}

/** Vitest 2 calls it `server`. */
export function viteOf(project: TestProject): TestProject['vite'] {
  return project.vite ?? Reflect.get(project, 'server')
}

/** Hides test files from Vitest. Its filters match any part of a path, and its `--exclude` does not reach every project. */
export function keepTestFiles(vitest: Vitest, isKept: (file: string) => boolean): void {
  for (const project of vitest.projects) {
    const glob = project.globTestFiles.bind(project)
    project.globTestFiles = async (filters) => {
      const { testFiles, typecheckTestFiles } = await glob(filters)
      return { testFiles: testFiles.filter(isKept), typecheckTestFiles: typecheckTestFiles.filter(isKept) }
    }
  }
}

/** No snapshot or screenshot is written, and attachments go to `scratch`. No option reaches every project in every version. */
export function forbidWrites(vitest: Vitest, scratch: string): void {
  for (const { config } of [vitest, ...vitest.projects]) {
    config.snapshotOptions.updateSnapshot = 'none'
    config.attachmentsDir = `${scratch}/attachments`
    if (config.browser) config.browser.screenshotFailures = false
  }
}

/** Runs a file before each project's own set-up files, which the option would replace. */
export function addSetupFile(vitest: Vitest, file: string): void {
  for (const { config } of [vitest, ...vitest.projects]) config.sequence.setupFiles = 'list'
  for (const project of vitest.projects.filter(({ config }) => !config.browser?.enabled)) {
    project.config.setupFiles = [file, ...project.config.setupFiles]
    viteOf(project).config.server.fs.allow.push(file)
  }
}

/** Has Vitest evaluate some modules, and Node others. No option reaches a project with a config file of its own. */
export function assignModules(project: TestProject, inline: RegExp[], external: RegExp[]): void {
  type Inlining = { inline?: true | unknown[]; external?: unknown[] }
  const { _resolver: resolver, vitenode } = project as {
    _resolver?: { options?: Inlining }
    vitenode?: { options: { deps?: Inlining } }
  }
  const options = resolver?.options ?? vitenode?.options.deps
  if (options === undefined || options.inline === true) return
  options.inline = [...(options.inline ?? []), ...inline]
  options.external = [...(options.external ?? []), ...external]
}

/** This shard's files. Left in the config, `shard` would divide the few files of each mutant again. */
export async function takeShard(vitest: Vitest, specs: TestSpecification[]): Promise<TestSpecification[]> {
  const { config } = vitest
  if (!config.shard) return specs
  const shard = await new config.sequence.sequencer(vitest).shard(specs)
  config.shard = undefined
  return shard
}

/** The limit on workers that a side set itself. Vitest fills in one of its own. */
export function statedMaxWorkers(config: TestProject['config']): number | undefined {
  const { providedOptions, fileParallelism } = config as {
    providedOptions?: { maxWorkers?: boolean }
    fileParallelism?: boolean
  }
  const isStated = fileParallelism === false || (providedOptions?.maxWorkers ?? true)
  return (isStated && config.maxWorkers) || undefined
}

export function setMaxWorkers({ config }: TestProject, most: number): void {
  config.maxWorkers = most
}

// ---- In the main process: during and after a run

/** No reporter's hook tells when the global set-up has ended. */
export function afterGlobalSetup(vitest: Vitest, listener: () => void): void {
  const setUp = Reflect.get(vitest, 'initializeGlobalSetup')?.bind(vitest)
  Reflect.set(vitest, 'initializeGlobalSetup', (...args: unknown[]) => setUp(...args).finally(listener))
}

/** For a reporter's `onTaskUpdate`. Where no snapshot may be written, Vitest 4 and 5 fail a file that has an obsolete one. */
export function ignoreObsoleteSnapshots(
  { state }: Vitest,
  updates: readonly [id: string, ...unknown[]][],
): void {
  for (const [id] of updates) {
    const file = state.idMap.get(id)
    if (file?.type !== 'suite' || !file.result?.errors?.length) continue
    file.result.errors = file.result.errors.filter(
      ({ message }) => !message?.startsWith('Obsolete snapshots'),
    )
    const hasFailed =
      file.result.errors.length > 0 || file.tasks.some(({ result }) => result?.state === 'fail')
    if (!hasFailed) file.result.state = 'pass'
  }
}

/** The runner's own tasks are alike in every version, which the reporters' views of them are not. */
export function taskOf(
  { state }: Vitest,
  { moduleId, taskId }: TestSpecification,
): RunnerTestFile | undefined {
  return state.getFiles([moduleId]).find(({ id }) => id === taskId)
}

/** The errors that no test caught. Given a test file, all but those that Vitest traced to another. */
export function unhandledErrors({ state }: Vitest, path?: string): unknown[] {
  return state
    .getUnhandledErrors()
    .filter((error) => !path || (Object(error).VITEST_TEST_PATH ?? path) === path)
}

export function addUnhandledError({ state }: Vitest, error: unknown): void {
  state.catchError(error, 'Unhandled Error')
}

// ---- Warm workers

export type StartRequest = Extract<WorkerRequest, { type: 'start' }>
export type RunRequest = Extract<WorkerRequest, { type: 'run' }>

export const STOP_REQUEST: WorkerRequest = { __vitest_worker_request__: true, type: 'stop' }

export function canKeepWorkers({ version }: Vitest): boolean {
  return /^[45]\./.test(version)
}

/** Adds a pool that runs the files whose specification names it. The others stay in their own. */
export function addPool(
  vitest: Vitest,
  name: string,
  createPoolWorker: (options: PoolOptions) => PoolWorker,
): void {
  for (const { config } of vitest.projects) Object.assign(config, { poolRunner: { name, createPoolWorker } })
}

/** Runs a file at once. `runTestSpecifications` would wait for the run before it. */
export function runBesideOthers(vitest: Vitest, spec: TestSpecification): Promise<void> {
  return Reflect.get(vitest, 'pool').runTests([spec])
}

/** Whether a message is from the pool itself, and not a response to one of the worker's calls. */
export function isPoolRequest(message: WorkerRequest): boolean {
  return Boolean(message.__vitest_worker_request__)
}

export function workerResponse(type: 'started' | 'stopped' | 'testfileFinished'): object {
  return { __vitest_worker_response__: true, type }
}

/** A worker's answer to `start` or `stop`, if the message is one. */
export function asLifecycleResponse(message: unknown): { error?: unknown } | undefined {
  const { __vitest_worker_response__: isResponse, type, error } = Object(message)
  return isResponse && ['started', 'stopped'].includes(type) ? { error } : undefined
}

export function pathOfRun({ context }: RunRequest): string {
  return context.files[0]?.filepath ?? ''
}

/** From 0. Vitest 4.0 gives a worker its number with each run, and later versions as it starts. */
export function laneOf(start: StartRequest, run: RunRequest): number {
  return { ...run, ...start }.poolId - 1
}

export function inLane<Request extends StartRequest | RunRequest>(request: Request, lane: number): Request {
  return { ...request, poolId: lane + 1 }
}

/** `project.provide`, for one run only. */
export function providing(run: RunRequest, key: string, value: unknown): RunRequest {
  return {
    ...run,
    context: { ...run.context, providedContext: { ...run.context.providedContext, [key]: value } },
  }
}
