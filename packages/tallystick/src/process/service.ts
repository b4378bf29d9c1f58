// A service is a supervised Node process whose functions its parent calls.
import { closeSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type BirpcReturn, createBirpc } from 'birpc'
import { makeScratch, removeScratch, supervise } from './supervisor.ts'

export interface Service<Functions extends object> {
  call: BirpcReturn<Functions>
  /** A temporary folder, which lasts until `stop`. */
  scratch: string
  /** What the process has written to stderr, until `stop`. */
  readOutput(): string
  /** Resolves when neither the process nor anything that it started is left. */
  stop(): Promise<void>
}

interface ServiceOptions {
  /** Node's own flags. */
  execArgv?: readonly string[]
  args?: readonly string[]
  cwd?: string
  env?: NodeJS.ProcessEnv
}

/** What a call rejects with if the process exits before it answers. */
export class ServiceExited extends Error {
  readonly ending: number | NodeJS.Signals
  readonly output: string

  constructor(ending: number | NodeJS.Signals, output: string) {
    super(`It exited with ${ending}.\n${output}`)
    this.ending = ending
    this.output = output
  }
}

/** Starts a script that calls `serveCalls`. */
export function startService<Functions extends object>(
  script: URL,
  { execArgv = [], args = [], cwd, env }: ServiceOptions,
): Service<Functions> {
  const scratch = makeScratch()
  const log = join(scratch, 'output.log')
  const file = openSync(log, 'w')
  const { child, exited, stop } = supervise(process.execPath, [...execArgv, fileURLToPath(script), ...args], {
    cwd,
    env,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', file, 'ipc'],
  })
  closeSync(file)

  let failure: unknown
  const readOutput = (): string => readFileSync(log, 'utf8')
  const call = createBirpc<Functions>(
    {},
    {
      post(message) {
        if (failure) throw failure
        // If it cannot be sent, the process is about to exit, and that says more.
        child.send(message, () => {})
      },
      on: (listener) => child.on('message', listener),
      timeout: -1,
    },
  )
  const closed = exited
    .then((ending) => Promise.reject(new ServiceExited(ending, readOutput())))
    .catch((error) => {
      failure = error
      call.$rejectPendingCalls(({ reject }) => reject(error))
    })

  return {
    call,
    scratch,
    readOutput,
    stop: () => Promise.all([stop(), closed]).then(() => removeScratch(scratch)),
  }
}

/** In the service: answers calls until the parent stops it or dies, then runs `close` and exits. */
export function serveCalls(functions: object, close?: () => Promise<unknown>): void {
  const send = process.send?.bind(process)
  // Users' code that runs here must not take the channel for its own.
  process.send = undefined
  createBirpc(functions, {
    post: (message) => send?.(message, () => {}),
    on: (listener) => process.on('message', listener),
    bind: 'functions',
  })
  const leave = (): unknown => Promise.resolve(close?.()).finally(() => process.exit())
  if (process.connected) process.once('disconnect', leave)
  else leave()
}
