import { fork } from 'node:child_process'
import { once } from 'node:events'

/** What a set-up said of each change that failed its tests, by the change's label. */
export type Failures = Record<string, string>

/** A set-up gets its own process, because MSW patches the network and Pact prints from native code. */
export async function runSetup(name: string): Promise<Failures> {
  const child = fork(new URL('./trial.ts', import.meta.url), [name], {
    env: { ...process.env, PACT_DO_NOT_TRACK: 'true', NO_COLOR: '1' },
    silent: true,
    timeout: 600_000,
  })
  let output = ''
  let failures: Failures | undefined
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk))
  child.on('message', (message: Failures) => (failures = message))

  const [code] = await once(child, 'close')
  if (code === 0 && failures) return failures
  throw new Error(`The ${name} set-up crashed, or failed the unchanged system:\n${output.slice(-4000)}`)
}
