import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { CliOptions, Reporter, TestModule, Vitest } from 'vitest/node'
import * as internals from '../../adapters/vitest/internals.ts'
import { displayPath } from '../../files/paths.ts'
import { ownFault } from '../own-fault.ts'
import { StageWriter } from '../side-process.ts'
import type { Launch } from './launches.ts'

/** Whatever a side's flags and config say, Vitest runs the tests once and writes no report or coverage. */
const FORCED = {
  run: true,
  watch: false,
  ui: false,
  standalone: false,
  mergeReports: '',
  clearCache: false,
  listTags: false,
  reporter: [],
  coverage: { enabled: false },
}

/** Imports the side's own Vitest, and reads its `args` as that Vitest's command would. */
export async function loadVitest({
  vitestDir,
  args,
}: Launch): Promise<{ api: internals.VitestModule; filter: string[]; options: CliOptions }> {
  const entry = createRequire(join(vitestDir, 'package.json')).resolve('vitest/node')
  const api: internals.VitestModule = await import(pathToFileURL(entry).href)
  const parsed = api.parseCLI(['vitest', 'run', ...args])
  const [unknown] = args.length > 0 ? internals.unknownOptions(api, parsed.options) : []
  if (unknown) throw new Error(`Unknown option \`${unknown}\` in the side's "args". Fix or remove it.`)
  const filter = parsed.filter.map((each) => each.replaceAll('\\', '/'))
  return { api, filter, options: { ...internals.asCommandWould(parsed), ...FORCED } }
}

/** A reporter that keeps Vitest to the side's files, lets it change none of the user's, and notes how far it has come. */
export class SideReporter implements Reporter {
  readonly #launch: Launch
  readonly #scratch: string
  readonly #setupFiles: string[]
  readonly stages: StageWriter
  vitest: Vitest | undefined

  /** `setupFiles` run first in each test file. */
  constructor(launch: Launch, scratch: string, setupFiles: string[] = []) {
    this.#launch = launch
    this.#scratch = scratch
    this.#setupFiles = setupFiles
    this.stages = new StageWriter(scratch)
  }

  onInit(vitest: Vitest): void {
    this.vitest = vitest
    try {
      this.#hookInto(vitest)
    } catch (error) {
      throw ownFault(process.argv[1] as string, `Vitest ${vitest.version}`, error)
    }
  }

  #hookInto(vitest: Vitest): void {
    const { within, nested, workIn } = this.#launch
    if (workIn) process.chdir(workIn)
    internals.keepTestFiles(
      vitest,
      (file) => file.startsWith(within) && !nested.some((dir) => file.startsWith(dir)),
    )
    internals.forbidWrites(vitest, this.#scratch)
    for (const file of this.#setupFiles.toReversed()) internals.addSetupFile(vitest, file)

    const globalSetup = new Set(
      [vitest, ...vitest.projects].flatMap(({ config }) => config.globalSetup ?? []),
    )
    const names = [...globalSetup].map((file) => displayPath(file)).join(', ')
    this.stages.run(names ? `its globalSetup (${names})` : 'its tests to start')
    // Vitest 2 tells of a file only once that has loaded.
    internals.afterGlobalSetup(vitest, () => this.stages.run('its test environment, set-up files or tests'))
  }

  onTaskUpdate(updates: [id: string, ...unknown[]][]): void {
    internals.ignoreObsoleteSnapshots(this.vitest as Vitest, updates)
    this.stages.progress()
  }

  onTestModuleQueued({ moduleId }: TestModule): void {
    this.stages.testFile(displayPath(moduleId), 'loading')
  }

  onTestModuleCollected({ moduleId }: TestModule): void {
    this.stages.testFile(displayPath(moduleId), 'testing')
  }

  onTestModuleEnd({ moduleId }: TestModule): void {
    this.stages.testFile(displayPath(moduleId), 'done')
  }

  onTestRunEnd(): void {
    this.stages.run('its teardown')
  }

  /** Vitest 2's name for the end of a run. */
  onFinished(): void {
    this.onTestRunEnd()
  }
}
