import { fork } from 'node:child_process'
import { once } from 'node:events'

/** What a set-up said of each change that failed its tests, by the change's label. */
export type Failures = Record<string, string>

/** A set-up gets its own process, because MSW patches the network and Pact prints from native code. */
export async function runSetup<Result>(trial: string, name: string): Promise<Result> {
  const child = fork(new URL(trial, import.meta.url), [name], {
    env: { ...process.env, PACT_DO_NOT_TRACK: 'true', NO_COLOR: '1' },
    silent: true,
    timeout: 1_200_000,
  })
  let output = ''
  let result: Result | undefined
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk))
  child.on('message', (message) => (result = message as Result))

  const [code] = await once(child, 'close')
  if (code === 0 && result) return result
  throw new Error(`The ${name} set-up crashed, or failed the unchanged system:\n${output.slice(-4000)}`)
}
