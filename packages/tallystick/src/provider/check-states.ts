import { TallystickError } from '../contract/errors.ts'
import type { Fixture, StateReference } from '../contract/fixture.ts'
import { isFixtureLike } from '../contract/validate/is-fixture-like.ts'
import { label } from '../contract/wording/label.ts'
import { suggest } from '../contract/wording/nearest.ts'
import { planSetup, type Registry } from '../resources/open-scope.ts'

/** Refuses an unknown state before anything has been sent or set up. */
export function checkStates(fixture: Fixture, states: Registry): void {
  for (const given of Object.values(fixture.given ?? {})) {
    if (isFixtureLike(given)) {
      checkStates(given, states)
      continue
    }
    const state = typeof given === 'string' ? given : (given as StateReference).state
    if (!Object.hasOwn(states, state)) {
      const hint = suggest(state, Object.keys(states))
      throw new TallystickError(
        `${label(fixture)} is given the unknown state \`${state}\`. Add it to the provider's \`states\`; ${hint}`,
      )
    }
    planSetup(states, [state])
  }
}
