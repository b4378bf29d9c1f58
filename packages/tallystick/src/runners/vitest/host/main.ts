// One process for each side: it holds that side's own Vitest, and leads the group of all its workers.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { messageOf } from '../../../contract/wording/message-of.ts'
import { killTree } from '../../process/kill-tree.ts'
import type { Call, Reply } from './protocol.ts'
import { VitestHost } from './vitest-host.ts'

const GRACE_MS = 3000

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tallystick-')))
// Every worker loads the same libraries.
process.env.NODE_COMPILE_CACHE ??= join(scratch, 'node')
const host = new VitestHost(scratch)
// A side's global set-up must not mistake the channel to `drift` for its own.
const send = process.send?.bind(process) as (reply: Reply, onError: () => void) => void
process.send = undefined

process.on('message', ({ id, method, args }: Call) => {
  const called = (host[method] as (...args: unknown[]) => Promise<unknown>)(...args)
  const reply = (result: Omit<Reply, 'id'>): void => send({ id, ...result }, () => {})
  called.then(
    (value) => reply({ value }),
    (error) => reply({ error: messageOf(error) }),
  )
})

// The channel also closes when `drift` is killed outright, so this is the one way out.
async function leave(): Promise<void> {
  await Promise.race([host.close().catch(() => {}), setTimeout(GRACE_MS)])
  rmSync(scratch, { recursive: true, force: true })
  killTree(process.pid, 'SIGKILL')
}

for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
if (process.connected) process.once('disconnect', leave)
else await leave()
