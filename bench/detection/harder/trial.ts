// Runs every harder change through the gates of the set-up that the argument names, and sends the verdicts to the parent.
import type { HarderChange } from './changes/change.ts'
import { clientLags } from './changes/client-lags.ts'
import { oneSided } from './changes/one-sided.ts'
import { makeCommit } from './commit.ts'
import type { Gates } from './gates/gate.ts'
import { endToEnd, pact, plain } from './gates/in-process.ts'
import { gates as tallystick } from './gates/tallystick.ts'
import type { Verdict, Verdicts } from './verdict.ts'

const SETUPS = { 'end-to-end': endToEnd, plain, pact, tallystick }
const name = process.argv[2] as keyof typeof SETUPS
const gates = Object.entries<Gates[string]>(SETUPS[name])

const unchanged = makeCommit([])
for (const [gate, run] of gates) {
  const why = await run(unchanged)
  if (why !== undefined) throw new Error(`The unchanged sample fails ${gate}:\n${why}`)
}

async function judge({ earlier, edits, fixture }: HarderChange): Promise<Verdict> {
  const before = earlier ? makeCommit(earlier, unchanged) : unchanged
  const after = makeCommit(edits, before)
  const alreadyRed: Verdict['alreadyRed'] = []
  for (const [gate, run] of gates) {
    const whyBefore = earlier && (await run(before, fixture))
    const why = whyBefore ?? (await run(after, fixture))
    if (whyBefore !== undefined) alreadyRed.push({ gate, why: whyBefore })
    else if (why !== undefined) return { caught: { gate, why }, alreadyRed }
  }
  return { alreadyRed }
}

const verdicts: Verdicts = {}
const queue = [...oneSided, ...clientLags].filter(({ notIn }) => !notIn?.includes(name)).values()

async function work(): Promise<void> {
  for (const change of queue) {
    console.log(`Trying ${change.title}`)
    verdicts[change.title] = await judge(change)
  }
}

// Only Tallystick's gates are processes of their own, and so can run side by side.
await Promise.all(name === 'tallystick' ? [work(), work()] : [work()])
process.send?.(verdicts, () => process.disconnect())
