import type { Message } from '../../contract/http/message.ts'
import { identityOf } from '../../contract/identity.ts'
import { readData } from '../../contract/streams/decode.ts'
import type { Wire } from '../../evidence/drift-hooks.ts'
import type { Role } from '../../workspace/sides/side.ts'
import { keyPathsOf, watchAbsentKeys } from './absent-keys.ts'
import { type Deed, messageKey, type Plan, type ProbeReport } from './plan.ts'
import { tamper } from './tamper.ts'

interface Tapped {
  plan: Plan
  report: ProbeReport
  currentReader(): string | undefined
}

/** The mock matches a changed request anew, and so asks about it again. */
const tampered = new WeakSet<Message>()

/** In an unmutated run it notes each message. Under a mutant that is on the wire, it changes those concerned. */
export function tapWire({ plan, report, currentReader }: Tapped, role: Role): Wire {
  const doer = currentReader()

  function note(deed: Deed): void {
    if (doer === undefined) return
    report.deeds ??= {}
    const deeds = report.deeds[doer] ?? []
    const text = JSON.stringify(deed)
    if (!deeds.some((each) => JSON.stringify(each) === text)) report.deeds[doer] = [...deeds, deed]
  }

  function pass<M extends Message>(identity: string, part: Deed['message'], message: M): M {
    const onWire = [plan.mutant?.onWire, ...(plan.mutant?.alsoOnWire ?? [])].find(
      (each) => each?.role === role && each.message === part && each.identity === identity,
    )
    if (onWire === undefined || tampered.has(message)) return message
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
      const deed = { role, identity, message }
      note(plan.unstated && role === 'provider' ? { ...deed, keys: keyPathsOf(readData(reply)) } : deed)
      const absent = role === 'consumer' ? plan.unstated?.[identity]?.[message] : undefined
      if (absent) watchAbsentKeys(reply, absent, (path) => note({ ...deed, keys: [path] }))
      return reply
    },
  }
}
