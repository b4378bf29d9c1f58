import { extname, join } from 'node:path'
import { messageOf, TallystickError } from '../../contract/errors.ts'
import { excerptOutput } from '../../diagnostics/excerpt.ts'
import { isInstalled } from '../../files/read-manifest.ts'
import { type Service, ServiceExited, startService } from '../../process/service.ts'
import { withScratch } from '../../process/supervisor.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { commandRunner } from '../command-runner.ts'
import { assertNotOwnFault } from '../own-fault.ts'
import { within } from '../record/confine.ts'
import { startRecording } from '../record/recording.ts'
import { type RunResult, readResult, type SuiteRun, toSuiteRun } from '../reports/suite-run.ts'
import type { RunContext, Runner } from '../runner.ts'
import { HUNG, type Session, type Suite } from '../session.ts'
import { announceWaits, STAGE_FILE, sideEnvironment } from '../side-process.ts'
import { type Launch, launchesOf, whyUnfit } from './launches.ts'
import type { VitestHost } from './vitest-host.ts'

export const vitestRunner: Runner = { run: runSuite, session: openSession }

/** It is beside this module, both as source and when built. */
const HOST = new URL(`./vitest-host${extname(import.meta.url)}`, import.meta.url)

interface Host extends Service<VitestHost> {
  /** Says what a call is waiting for, if it takes long. */
  announce<T>(call: Promise<T>): Promise<T>
}

/** Starts the process that holds a side's Vitest, since a config can only be trusted in its own folder. */
function startHost(side: Side, { cwd, args }: Launch, { say }: RunContext, env?: NodeJS.ProcessEnv): Host {
  const service = startService<VitestHost>(HOST, {
    cwd,
    // A config may look at these. Vitest's own command has them before it loads one.
    args: ['run', ...args],
    env: { NODE_ENV: 'test', ...sideEnvironment(), ...env, TEST: 'true', VITEST: 'true' },
  })
  const file = join(service.scratch, STAGE_FILE)
  const wait = { side: side.name, file, describe: (stage: string) => stage || 'its config to load', say }
  return { ...service, announce: (call) => announceWaits(call, wait) }
}

/** Runs a side's tests once, on its own Vitest and with its own config. */
async function runSuite(side: Side, context: RunContext): Promise<SuiteRun> {
  const unfit = whyUnfit(side)
  // An API's recorder is preloaded into Node, and asks nothing of Vitest.
  if (unfit && context.recorder && !side.consumes && isInstalled('vitest', side.dir))
    return commandRunner.run({ ...side, command: 'vitest run' }, context)
  if (unfit) return { files: [], failure: { origin: side.name, output: unfit } }
  const { own, shared } = launchesOf(side, context.root)
  const first = shared && (await runOnce(side, shared, context))
  const result = first && !foundNothing(first) ? first : await runOnce(side, own, context)
  return toSuiteRun(side, context.root, result)
}

function runOnce(side: Side, launch: Launch, context: RunContext): Promise<RunResult> {
  const { signal, recorder } = context
  return withScratch(async (scratch) => {
    signal.throwIfAborted()
    const recording = recorder && startRecording(side, recorder, scratch)
    const report = join(scratch, 'report.json')
    const host = startHost(side, launch, context, { ...context.env, ...recording?.env })
    signal.addEventListener('abort', host.stop)
    const exit = await host
      .announce(host.call.runOnce(launch, host.scratch, report, recording?.setupFiles))
      .then(
        (exitedWell) => ({ exitedWell, output: host.readOutput() }),
        (error) => ({
          exitedWell: false,
          output: error instanceof ServiceExited ? error.output : messageOf(error),
        }),
      )
    signal.removeEventListener('abort', host.stop)
    await host.stop()
    signal.throwIfAborted()

    const result = readResult(report, exit)
    if (!foundNothing(result)) await recording?.play(signal)
    return result
  })
}

function foundNothing({ success, testResults, output }: RunResult): boolean {
  return testResults.length === 0 && (success || output.includes('No test files found'))
}

/** Runs one side's tests for `drift`. Its host is started when needed, and again after a hang or a `stop`. */
function openSession(side: Side, context: RunContext): Session {
  const unfit = whyUnfit(side)
  if (unfit) throw new TallystickError(unfit)
  const { own, shared = own } = launchesOf(side, context.root)
  let launch = shared
  let opened: { host: Host; suite: Promise<Suite> } | undefined
  let stopped: Promise<unknown> = Promise.resolve()
  context.signal.addEventListener('abort', () => void stop())

  async function ask<T>(question: (host: Host, suite: Suite) => Promise<T>): Promise<T> {
    context.signal.throwIfAborted()
    if (opened === undefined) {
      const host = startHost(side, launch, context)
      opened = { host, suite: host.announce(host.call.open(launch, host.scratch)) }
    }
    const { host, suite } = opened
    try {
      return await question(host, await suite)
    } catch (error) {
      const message = messageOf(error)
      assertNotOwnFault(side.name, [message])
      throw new TallystickError(`Vitest cannot run the tests of ${side.name}. ${excerptOutput(message)}`)
    }
  }

  async function findSuite(): Promise<Suite> {
    const suite = await ask(async (_, found) => found)
    if (suite.files.length + suite.browserFiles > 0 || launch === own) return suite
    await stop()
    launch = own
    return findSuite()
  }

  async function stop(): Promise<void> {
    stopped = Promise.all([stopped, opened?.host.stop()])
    opened = undefined
    await stopped
  }

  return {
    suite: findSuite,
    runAfresh: (plan, files, limit) =>
      ask(async ({ call, announce }) => {
        const running = call.runAfresh(plan, files)
        const outcome = await (limit === undefined ? announce(running) : within(limit, running))
        // A worker in a busy loop cannot be reached through Vitest, so at the limit the whole host goes.
        if (outcome === undefined) await stop()
        return outcome ?? HUNG
      }),
    loadedFiles: () => ask(({ call }) => call.loadedFiles()),
    warm: {
      run: (job) => ask(({ call }) => call.runWarm(job)),
      discard: async (lane) => opened && ask(({ call }) => call.discard(lane)),
    },
    stop,
  }
}
