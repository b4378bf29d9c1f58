import { existsSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { TallystickError } from '../../contract/errors.ts'
import { ancestors, realPath } from '../../files/paths.ts'
import { findInstalled, readManifest, readScripts } from '../../files/read-manifest.ts'
import { remove } from '../../process/remove.ts'
import { runToEnd } from '../../process/supervisor.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Plan } from '../probe/plan.ts'
import { type Recording, startRecording } from '../record/recording.ts'
import type { TestFile } from '../reports/read-report.ts'
import { type RunResult, readResult } from '../reports/suite-run.ts'
import type { RunContext } from '../runner.ts'
import { announceWaits, STAGE_FILE, sideEnvironment } from '../side-process.ts'
import { JOB, type Job } from './job.ts'

export interface JestRun extends Omit<RunContext, 'root'> {
  side: Side
  jest: Jest
  /** Given, the run is one of `drift`'s. */
  plan?: Plan
  /** Of the side's files. All of them, when absent. */
  files?: readonly string[] | undefined
  scratch: string
}

export interface JestResult extends RunResult {
  recording?: Recording | undefined
}

/** Of two flags that take no value, the later one wins, however each is spelled. */
const SWITCHES = [
  // No snapshot and no coverage is written.
  ...['--ci', '--updateSnapshot=false', '--coverage=false'],
  // The tests are run, and the run ends with a report, which `bail` would skip.
  ...['--listTests=false', '--showConfig=false', '--clearCache=false'],
  ...['--watch=false', '--watchAll=false', '--watchman=false', '--forceExit', '--bail=0', '--json'],
]
const WANTS_ESM = /ecmascript-modules|experimental-vm-modules|Must use import|import\.meta|TS1378/

/** Runs the side's own Jest once, with its own config and `args`, in a new process. */
export async function runJest(run: JestRun): Promise<JestResult> {
  const { side, jest, plan, files, recorder, scratch, signal, say } = run
  const recording = recorder && startRecording(side, recorder, scratch)
  const [jobFile, report] = [join(scratch, 'job.json'), join(scratch, 'report.json')]
  const stageFile = join(scratch, STAGE_FILE)
  const real = (dir: string): string => join(realPath(dir), sep)
  const job: Job = {
    jest: join(jest.dir, 'package.json'),
    selection: {
      within: jest.isShared ? real(side.dir) : '',
      outside: side.nested.filter(existsSync).map(real),
      files,
    },
    scratch,
    plan,
  }
  writeFileSync(jobFile, JSON.stringify(job))
  for (const file of [report, stageFile]) remove(file)

  const ours = (name: string): string => fileURLToPath(new URL(`./cjs/jest/${name}.cjs`, import.meta.url))
  const flags = [
    ...SWITCHES,
    // No reporter or processor of the side's writes its file.
    ...['--reporters=default', `--reporters=${ours('reporter')}`, '--testResultsProcessor='],
    `--outputFile=${report}`,
    `--testRunner=${ours(plan ? 'drift-runner' : 'test-runner')}`,
  ]
  if (files || jest.isShared || side.nested.length > 0)
    flags.push(`--filter=${ours('filter')}`, '--skipFilter=false')
  const env: NodeJS.ProcessEnv = { ...sideEnvironment(), ...run.env, ...recording?.env, [JOB]: jobFile }
  if (jest.isEsm) env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --experimental-vm-modules`
  if (plan) {
    // The team's own cache also remembers which tests failed.
    flags.push('--cache', `--cacheDirectory=${join(scratch, 'jest')}`)
    env.NODE_COMPILE_CACHE ??= join(scratch, 'node')
  }

  const program = [join(jest.dir, 'bin/jest.js'), ...overrideFlags(side.args, flags)]
  const running = runToEnd(program, { cwd: jest.cwd, env, log: join(scratch, 'output.log'), signal })
  const describe = (stage: string): string => stage || 'its config or its globalSetup'
  const exit = await announceWaits(running, { side: side.name, file: stageFile, describe, say })
  const result = readResult(report, exit)
  return { ...result, testResults: result.testResults.map(explainMsw), recording }
}

/** A file that requires MSW before `tallystick/jest` fails before any code of ours has run, so only a command can say why. */
export function explainMsw(file: TestFile): TestFile {
  const message = file.message ?? ''
  if (!WANTS_ESM.test(message) || !/node_modules[\\/]msw[\\/]/.test(message)) return file
  const advice =
    "Jest cannot load MSW from CommonJS by itself. Use `msw@2`, and list `tallystick/jest` in Jest's `setupFilesAfterEnv`."
  return { ...file, message: `${advice}\n${message}` }
}

/** Jest makes a list of a flag with a value that it is given twice, so the side's has to go. */
const TAKES_VALUE =
  /^--(?:output-?File|reporters|test-?Results-?Processor|test-?Runner|filter|cache-?Directory)(?==|$)/i

/** A side's `args` with `flags` added, so that each of `flags` wins over the side's own. */
export function overrideFlags(args: readonly string[], flags: readonly string[]): string[] {
  const nameOf = (arg: string): string | undefined =>
    TAKES_VALUE.exec(arg)?.[0].replaceAll('-', '').toLowerCase()
  const overridden = new Set(flags.flatMap((flag) => nameOf(flag) ?? []))
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const kept: string[] = []
  let valuesToDrop = 0
  for (const arg of args.slice(0, end)) {
    const name = nameOf(arg)
    if (name && overridden.has(name)) {
      valuesToDrop = name === 'reporters' ? Infinity : Number(!arg.includes('='))
      // A flag stays in its place, so that a list before it does not take in a path after it.
      kept.push('--ci=true')
    } else if (arg.startsWith('-') || valuesToDrop-- <= 0) {
      valuesToDrop = 0
      kept.push(arg)
    }
  }
  return [...kept, ...flags, ...args.slice(end)]
}

/**
 * A side's first run. No config says whether it needs Node's flag for ES modules, which breaks a side that compiles
 * them away. So a run that fails on one is repeated with the flag, and `jest.isEsm` is set if that helped.
 */
export async function runJestFirst(run: JestRun): Promise<JestResult> {
  const plain = await runJest(run)
  if (plain.success || run.jest.isEsm || !WANTS_ESM.test(plain.output)) return plain
  const flagged = await runJest({ ...run, jest: { ...run.jest, isEsm: true } })
  run.jest.isEsm = countPassed(flagged) > countPassed(plain)
  return run.jest.isEsm ? flagged : plain
}

function countPassed({ testResults }: RunResult): number {
  return testResults.flatMap((file) => file.assertionResults).filter(({ status }) => status === 'passed')
    .length
}

/** How a side's Jest is run. */
export interface Jest {
  /** Its package's folder. */
  dir: string
  /** The folder with its config. */
  cwd: string
  /** Whether that config may cover more than the side. */
  isShared: boolean
  /** Whether it needs `--experimental-vm-modules`. */
  isEsm: boolean
}

const OLDEST = 29
const CONFIG_FLAG = /^(?:-c|--config|--projects|--rootDir)(?:=|$)/
const CONFIG_ENDINGS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json']

/** Throws if the side has no Jest, or one that is too old. */
export function findJest(side: Side, root: string): Jest {
  const homes = ancestors(side.dir).filter((dir) => join(dir, sep).startsWith(join(root, sep)))
  const stated = side.args.some((arg) => CONFIG_FLAG.test(arg)) ? side.dir : homes.find(hasConfig)
  const cwd = stated ?? side.dir
  // In this order, since Jest's command hands over to the Jest that is installed where it is run.
  const installed = findInstalled('jest', cwd) ?? findInstalled('jest', side.dir)
  if (installed === undefined) {
    throw new TallystickError(`Jest is not installed in ${side.folder}. Add it to that package, and install.`)
  }
  const { dir, version } = installed
  if (Number.parseInt(version, 10) < OLDEST) {
    throw new TallystickError(
      `${side.folder} has Jest ${version}, and Tallystick needs ${OLDEST} or later. Upgrade it, or give the side a "command" in tallystick.config.ts.`,
    )
  }
  const script = jestScript(side.dir) ?? jestScript(cwd) ?? ''
  const isEsm = script.includes('--experimental-vm-modules')
  return { dir, cwd, isShared: stated !== side.dir, isEsm }
}

function hasConfig(dir: string): boolean {
  const hasFile = CONFIG_ENDINGS.some((ending) => existsSync(join(dir, `jest.config.${ending}`)))
  return hasFile || 'jest' in readManifest(dir)
}

/** The script that runs Jest: `test`, or else the first. */
function jestScript(dir: string): string | undefined {
  const scripts = readScripts(dir)
  return [scripts.test ?? '', ...Object.values(scripts)].find((script) => /\bjest\b/.test(script))
}
