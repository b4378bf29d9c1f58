import type { Fixture } from '../../contract/fixture.ts'
import { isArray, own } from '../../contract/json.ts'

type Steps = readonly (string | number)[]
type Edit = (value: unknown) => unknown

/** A copy with the value at a path edited. A `res` path also reaches into `generated`. */
export function editAt(fixture: Fixture, path: Steps, edit: Edit): Fixture {
  const edited = editValue(fixture, path, edit)
  return (path[0] === 'res' ? editValue(edited, ['generated', ...path.slice(1)], edit) : edited) as Fixture
}

function editValue(value: unknown, [step, ...rest]: Steps, edit: Edit): unknown {
  if (step === undefined) return edit(value)
  const child = own(value, step)
  if (child === undefined) return value
  const edited = editValue(child, rest, edit)
  return isArray(value) ? value.with(step as number, edited) : { ...(value as object), [step]: edited }
}
