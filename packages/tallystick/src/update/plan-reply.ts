import { compileResponse } from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import { replyOf } from '../contract/example.ts'
import type { Fixture } from '../contract/fixture.ts'
import { readBody } from '../contract/http/body.ts'
import { typeOf } from '../contract/json.ts'
import { describeFault, explainResponse } from '../contract/match/describe-fault.ts'
import type { Fault } from '../contract/match/fault.ts'
import { compareByType, compareResponse } from '../contract/match/match-message.ts'
import { preview } from '../contract/match/preview.ts'
import { formatPath, toAnyItem } from '../contract/paths.ts'
import type { Sample } from '../evidence/replies.ts'
import { bindsByType } from '../provider/binds.ts'
import { decide, isOfStatus, locate, ORDER, type PlanContext } from './decide-step.ts'
import { Plan } from './steps.ts'

/** The steps that make a fixture's response, or an error's, fit all that the API sent for it, and the reasons for what still does not fit. */
export function planReply(
  original: Fixture,
  error: string | undefined,
  all: readonly Sample[],
  context: PlanContext,
): Plan {
  const samples = all.toSorted((a, b) => Number(b.basis === 'exact') - Number(a.basis === 'exact'))
  const sent = samples.map(({ response, basis }) => ({ res: readBody(response), isExact: basis === 'exact' }))
  const hasOwn = samples.some(({ basis }) => basis !== 'other-reply')
  // A test that overrides `res` may expect what the fixture does not allow.
  const isExpected = ({ basis, mismatches }: Sample, { at }: Fault): boolean =>
    hasOwn && basis === 'other-reply' && !mismatches.some(({ path }) => path === formatPath(at))
  const plan = new Plan(original)
  const tried = new Map<string, string | undefined>()
  for (;;) {
    const { fixture } = plan
    const reply = replyOf(fixture, error)
    const contract = compileResponse(error === undefined ? bindsByType(fixture) : reply)
    const body = contract.body as Expectation
    const faults = new Map<string, { fault: Fault; sample: Sample }>()
    for (const sample of contract.stream ? [] : samples) {
      const exact = sample.basis === 'exact' ? compareResponse(contract, sample.response).faults : undefined
      // A list of another length or order hides the mismatches of its items.
      const hidesFaults = exact?.some(({ kind }) => kind === 'length') ?? true
      const byType = hidesFaults ? compareByType(contract, sample.response).faults : []
      for (const fault of [...byType, ...(exact ?? []).flatMap(withNearest)]) {
        if (isExpected(sample, fault)) continue
        faults.set(keyOf(fault, body), { fault, sample })
        plan.paths.add(formatPath(toAnyItem(fault.at)))
      }
    }
    // No body counts until its status is right.
    const ofStatus = [...faults].filter(([, { fault }]) => isOfStatus(fault, reply))
    const open = ofStatus.length > 0 ? ofStatus : [...faults]
    const [next] = open
      .filter(([key]) => !tried.has(key))
      .sort(([, a], [, b]) => ORDER.indexOf(a.fault.kind) - ORDER.indexOf(b.fault.kind))
    if (!next) {
      const reasons = open.map(([key, { fault, sample }]) => tried.get(key) ?? describe(fault, sample, body))
      plan.reasons.push(...new Set(reasons))
      return plan
    }

    const [key, { fault }] = next
    tried.set(key, plan.take(decide(fault, { ...context, reply, body, samples, sent }), error))
  }
}

function withNearest(fault: Fault): Fault[] {
  return fault.kind === 'unpaired'
    ? [...fault.nearest.filter(({ kind }) => kind !== 'value'), fault]
    : [fault]
}

/** Equal for the mismatches that one step fixes. */
function keyOf({ kind, at, actual }: Fault, body: Expectation): string {
  const path =
    at[0] === 'res' ? locate(body, at)[kind === 'value' || kind === 'length' ? 'only' : 'every'] : at
  return `${formatPath(path)} ${kind} ${kind === 'one-of' ? preview(actual) : typeOf(actual)}`
}

function describe(fault: Fault, { response }: Sample, body: Expectation | undefined): string {
  const whole = { side: 'response', body: readBody(response), example: body?.example } as const
  return describeFault(fault, whole).message + explainResponse({ faults: [fault] }, response)
}
