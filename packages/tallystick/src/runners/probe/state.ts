import type { Message } from '../../contract/http/message.ts'
import { identityOf } from '../../contract/identity.ts'
import { readData } from '../../contract/streams/decode.ts'
import { OBSERVER, type Observer, type Wire } from '../../evidence/drift-hooks.ts'
import type { Role } from '../../workspace/sides/side.ts'
import { forgetAbsentKeys, keyPathsOf, watchAbsentKeys } from './absent-keys.ts'
import { type CarriedMessage, messageKey, type Plan, type ProbeReport } from './plan.ts'
import { tamper } from './tamper.ts'

/** The probe is evaluated anew for each test file. This lasts as long as the worker. */
export interface ProbeState extends Observer {
  plan: Plan
  report: ProbeReport
  /** The id of the running test, or of its file when a read is no one test's. */
  currentReader(): string | undefined
  /** Goes up whenever the fixtures are to be loaded again. */
  generation: number
  /** How many fixture modules are being evaluated. They see the originals, never the mutant. */
  loading: number
  /** Shows or hides the fields that the mutant adds to its fixture. */
  showAdded?: (isShown: boolean) => void
  /** From the probe's first evaluation, as `wire` is, whose watches it ends. */
  forgetAbsentKeys(): void
  /** The globals from before the worker's first test file. */
  pristine?: { names: Set<string>; network: unknown[] }
}

/** The worker's state, moved on to a new test file. `isFirst` is true once in a worker. */
export function enterFile(
  plan: Plan,
  report: ProbeReport,
  currentReader: ProbeState['currentReader'],
): { state: ProbeState; isFirst: boolean } {
  const holder = globalThis as { [OBSERVER]?: ProbeState }
  const isFirst = holder[OBSERVER] === undefined
  holder[OBSERVER] ??= {
    plan,
    report,
    currentReader,
    muted: 0,
    generation: 0,
    loading: 0,
    forgetAbsentKeys,
    wire(role) {
      return watchWire(this, role)
    },
    changesRequest() {
      return this.plan.mutant?.changesRequest === true
    },
  }
  if (plan.isWarm) holder[OBSERVER].forgetAbsentKeys()
  return { state: Object.assign(holder[OBSERVER], { plan, report, currentReader }), isFirst }
}

/** The mock matches a changed request anew, and so asks about it again. */
const tampered = new WeakSet<Message>()

/** In an unmutated run it notes each message. Under a mutant that is on the wire, it changes those concerned. */
function watchWire({ plan, report, currentReader }: ProbeState, role: Role): Wire {
  const reader = currentReader()

  function note(entry: CarriedMessage): void {
    if (reader === undefined) return
    report.carried ??= {}
    const carried = report.carried[reader] ?? []
    const text = JSON.stringify(entry)
    if (!carried.some((each) => JSON.stringify(each) === text)) report.carried[reader] = [...carried, entry]
  }

  function pass<M extends Message>(identity: string, part: CarriedMessage['message'], message: M): M {
    const onWire = plan.mutant?.onWire
    const isTarget = onWire?.role === role && onWire.message === part && onWire.identity === identity
    if (!isTarget || tampered.has(message)) return message
    const changed = tamper(message, onWire)
    if (changed !== message) tampered.add(changed)
    return changed
  }

  return {
    request(fixture, request) {
      const [identity, message] = [identityOf(fixture), messageKey('request')]
      if (plan.mutant) return pass(identity, message, request)
      note({ role, identity, message })
      return request
    },
    reply(fixture, error, reply) {
      const [identity, message] = [identityOf(fixture), messageKey('reply', error)]
      if (plan.mutant) return pass(identity, message, reply)
      const entry = { role, identity, message }
      note(plan.unstated && role === 'provider' ? { ...entry, keys: keyPathsOf(readData(reply)) } : entry)
      const absent = role === 'consumer' ? plan.unstated?.[identity]?.[message] : undefined
      if (absent) watchAbsentKeys(reply, absent, (path) => note({ ...entry, keys: [path] }))
      return reply
    },
  }
}
