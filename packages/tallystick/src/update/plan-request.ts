import type { Fixture } from '../contract/fixture.ts'
import { type JsonPath, jsonEqual } from '../contract/json.ts'
import { isRespelling } from '../contract/match/find-renames.ts'
import { describeType } from '../contract/match/preview.ts'
import { formatPath } from '../contract/paths.ts'
import type { Sample } from '../evidence/replies.ts'
import type { Difference } from '../traffic/difference.ts'
import { compareSent, type KnownResponse, knownRoutes } from '../traffic/known-routes.ts'
import type { PlanContext } from './decide-step.ts'
import type { Edit } from './edit.ts'
import { type Decision, examplesAt, moveStep, Plan, stepAt, withoutOldRules } from './steps.ts'

/** The steps that give a fixture's request the keys and types that every request had which an observed API accepted. */
export function planRequest(fixture: Fixture, accepted: readonly Sample[], context: PlanContext): Plan {
  const plan = new Plan(fixture)
  const tried = new Set<string>()
  for (;;) {
    const known = knownRoutes([plan.fixture])[0]?.responses[0] as KnownResponse
    const [first = [], ...others] = accepted.map((each) =>
      compareSent(known, { by: 'api', origin: '', ...each }),
    )
    const next = first.find(
      ([shown, { kind, cause, doubt }]) =>
        !tried.has(shown) &&
        !doubt &&
        // These two differ at a key that is data, and no name.
        shown === formatPath(cause) &&
        others.every((differences) =>
          differences.some(([path, each]) => path === shown && each.kind === kind),
        ),
    )
    if (!next) return plan
    tried.add(next[0])
    const reason = plan.take(decide(next[1], plan.fixture, context))
    if (reason) plan.reasons.push(reason)
  }
}

function decide(difference: Difference, fixture: Fixture, { hide }: PlanContext): Decision {
  const { kind, cause: path, mock: sent, real: example, realKey = '' } = difference
  const key = String(path.at(-1))
  const set = (place: JsonPath): Edit => ({ op: 'set', path: place, value: hide(sent, path) })
  if (kind === 'renamed') {
    const from = path.with(-1, realKey)
    return isRespelling(key, realKey) || jsonEqual(sent, example)
      ? moveStep(fixture, from, path)
      : `\`${formatPath(from)}\` may now be \`${formatPath(path)}\`. Rename it, or add that key, by hand.`
  }
  if (kind === 'retyped') {
    const edits = examplesAt(fixture, path).map((each) => set(each.path))
    return stepAt(path, `is now ${describeType(sent)}`, withoutOldRules(fixture, path, edits))
  }
  if (kind !== 'extra') return undefined
  const parents = examplesAt({ query: {}, ...fixture }, path.slice(0, -1))
  const edits = parents.map((parent) => set([...parent.path, key]))
  return stepAt(path, 'is now sent', edits)
}
