// Runs every change against the set-up that the argument names, and sends the failures to the parent.
import { breaking } from './changes/breaking.ts'
import { labelOf } from './changes/change.ts'
import { harmless } from './changes/harmless.ts'
import { loadSystem } from './load-system.ts'
import type { Failures } from './run-setup.ts'
import type { Setup } from './setup.ts'
import { toFailure } from './to-failure.ts'

const { setup }: { setup: Setup } = await import(`./setups/${process.argv[2]}/setup.ts`)

async function passUnchanged(): Promise<void> {
  const system = await loadSystem()
  // The client goes first, because Pact's verifier reads what its consumer tests write.
  await setup.client(system)
  await setup.api(system)
}

const failures: Failures = {}
await passUnchanged()
for (const change of [...breaking, ...harmless]) {
  console.log(`Trying ${labelOf(change)}`)
  const failure = await setup[change.side](await loadSystem(change)).then(() => undefined, toFailure)
  if (failure !== undefined) failures[labelOf(change)] = failure
}
await passUnchanged()
process.send?.(failures, () => process.disconnect())
