import { fork } from 'node:child_process'
import { once } from 'node:events'
import { TallystickError } from '../../../contract/errors.ts'
import type { Side } from '../../../workspace/sides/side.ts'
import { excerptOutput } from '../../process/excerpt-output.ts'
import { HAS_GROUPS, killTree } from '../../process/kill-tree.ts'
import { sideEnvironment } from '../../process/side-environment.ts'
import type { Call, HostApi, Reply } from './protocol.ts'

export interface Host {
  call<Method extends keyof HostApi>(
    method: Method,
    ...args: Parameters<HostApi[Method]>
  ): Promise<Awaited<ReturnType<HostApi[Method]>>>
  /** Resolves when neither the host nor anything that it started is left. Calls in flight reject. */
  stop(): Promise<void>
}

const GRACE_MS = 5000
const KEPT_OUTPUT = 8000

/** Starts the process that holds a side's Vitest, since a config can only be trusted in its own folder. */
export function startHost(side: Side, cwd: string): Host {
  const child = fork(new URL('./drift-host.js', import.meta.url), {
    cwd,
    // As Vitest's own command sets them, before it loads a config.
    env: { NODE_ENV: 'test', ...sideEnvironment(), TEST: 'true', VITEST: 'true' },
    execArgv: [],
    detached: HAS_GROUPS,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  const pending = new Map<number, (reply: Reply) => void>()
  let lastId = 0
  let output = ''
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    output = (output + text).slice(-KEPT_OUTPUT)
  })
  child.on('message', (reply: Reply) => pending.get(reply.id)?.(reply))
  const exited = once(child, 'exit').then(() => {
    if (HAS_GROUPS) killTree(child.pid, 'SIGKILL')
    child.stderr?.destroy()
    for (const [id, settle] of pending) settle({ id, error: `It exited.\n${output}` })
  })

  return {
    async call(method, ...args) {
      const call: Call = { id: ++lastId, method, args }
      const { value, error } = await new Promise<Reply>((resolve) => {
        pending.set(call.id, resolve)
        child.send(call, (failure) => failure && resolve({ id: call.id, error: `It exited.\n${output}` }))
      })
      pending.delete(call.id)
      if (error === undefined) return value as never
      throw new TallystickError(`Vitest cannot run the tests of ${side.name}. ${excerptOutput(error)}`)
    },
    async stop() {
      if (child.connected) child.disconnect()
      const deadline = setTimeout(() => killTree(child.pid, 'SIGKILL'), GRACE_MS)
      await exited
      clearTimeout(deadline)
    },
  }
}
